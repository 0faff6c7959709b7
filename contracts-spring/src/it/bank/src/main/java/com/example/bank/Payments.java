package com.example.bank;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public interface Payments {
  @Requires({"amount > 0", "!from.equals(to)"})
  void transfer(String from, String to, long amount);
}
