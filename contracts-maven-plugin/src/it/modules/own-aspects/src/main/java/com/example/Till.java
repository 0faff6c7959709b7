package com.example;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public class Till {
  @Requires("amount > 0")
  public long pay(long amount) {
    return amount;
  }
}
