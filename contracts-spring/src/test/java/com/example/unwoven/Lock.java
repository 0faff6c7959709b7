package com.example.unwoven;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public interface Lock {
  @Requires("code > 0")
  void open(int code);
}
