package com.example;

import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertThrows;

import org.testng.annotations.Test;
import org.typedcontracts.PreconditionViolation;

public class TillTest {
  @Test
  public void theAspectRunsOnceAndTheContractHolds() {
    Till till = new Till();
    assertEquals(till.pay(5), 6);
    assertEquals(till.tips, 1);
    assertThrows(PreconditionViolation.class, () -> till.pay(0));
  }
}
