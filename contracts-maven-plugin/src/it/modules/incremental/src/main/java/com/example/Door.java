package com.example;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public class Door {
  int least = 1;

  @Requires("code >= least")
  public void open(int code) {}
}
