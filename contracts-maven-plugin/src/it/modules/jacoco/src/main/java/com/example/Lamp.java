package com.example;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public class Lamp {
  @Requires("level <= 10")
  public void dim(int level) {}

  public void untested() {}
}
