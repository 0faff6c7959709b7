package com.example;

import org.typedcontracts.Contracted;
import org.typedcontracts.Contracts;
import org.typedcontracts.Requires;

@Contracted
public class Main {
  @Requires("amount > 0")
  void deposit(long amount) {}

  public static void main(String[] args) {
    Contracts.assertChecked(Main.class); // fails if the build did not weave
    new Main().deposit(-5);
  }
}
