package com.example;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public class Door {
  int only = 2;

  @Requires("code == only")
  public void open(int code) {}
}
