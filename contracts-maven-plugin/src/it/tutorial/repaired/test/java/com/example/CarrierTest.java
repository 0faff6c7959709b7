package com.example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class CarrierTest {
  @Test
  void aHeavyParcelCostsMore() {
    Carrier carrier = new Drone();
    assertTrue(carrier.price(carrier.maxKilos()) > carrier.price(1));
  }
}
