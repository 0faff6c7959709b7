package com.example;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public class Drone implements Carrier {
  @Requires({"inherited()", "kilos <= 2"})
  @Override
  public long price(int kilos) {
    return 900L * kilos;
  }
}
