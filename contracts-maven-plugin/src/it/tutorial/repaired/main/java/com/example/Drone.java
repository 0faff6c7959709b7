package com.example;

import org.typedcontracts.Contracted;

@Contracted
public class Drone implements Carrier {
  @Override
  public int maxKilos() {
    return 2;
  }

  @Override
  public long price(int kilos) {
    return 900L * kilos;
  }
}
