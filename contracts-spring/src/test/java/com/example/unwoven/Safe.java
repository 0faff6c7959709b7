package com.example.unwoven;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public class Safe implements Lock {
  @Override
  @Requires("code >= 0")
  public void open(int code) {}
}
