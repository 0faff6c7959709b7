package com.example;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.typedcontracts.PreconditionViolation;

class LampTest {
  @Test
  void theContractHolds() {
    new Lamp().dim(3);
    assertThrows(PreconditionViolation.class, () -> new Lamp().dim(11));
  }
}
