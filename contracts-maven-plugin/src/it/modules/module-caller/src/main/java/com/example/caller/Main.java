package com.example.caller;

import com.example.Bank;
import com.example.Teller;

/** Runs from a jlink image. Its module calls contracted types, and does not require the core. */
public class Main {
  public static void main(String[] arguments) {
    Teller teller = n -> {};
    tell(() -> teller.serve(1));
    tell(() -> teller.serve(0));
    tell(() -> new Bank().take(6));
  }

  private static void tell(Runnable call) {
    try {
      call.run();
      System.out.println("ok");
    } catch (AssertionError violation) {
      System.out.println(violation.getMessage().lines().findFirst().orElseThrow());
    }
  }
}
