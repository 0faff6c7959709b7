package com.example;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public interface Teller {
  @Requires("n > 0")
  void serve(int n);
}
