package com.example.meter;

import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

@Contracted
public class Meter {
  private int value;

  @Requires("start >= 0")
  public Meter(int start) {
    value = start;
  }

  @Requires("step > 0")
  @Ensures("result == old(value) + step")
  public int raise(int step) {
    value += step;
    return value;
  }

  public static void main(String[] arguments) {
    System.out.println(new Meter(-1).raise(-1));
  }
}
