package com.example.hidden;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public class Vault {
  private int limit = 5;

  @Requires("n <= limit")
  public void take(int n) {}
}
