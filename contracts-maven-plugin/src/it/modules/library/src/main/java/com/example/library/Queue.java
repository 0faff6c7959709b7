package com.example.library;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public interface Queue {
  @Requires("n > 0")
  void add(int n);
}
