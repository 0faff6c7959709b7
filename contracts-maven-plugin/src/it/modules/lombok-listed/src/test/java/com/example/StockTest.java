package com.example;

import static org.testng.Assert.assertThrows;

import org.testng.annotations.Test;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.PreconditionViolation;

public class StockTest {
  @Test
  public void aClauseCallsAGeneratedGetter() {
    Stock stock = new Stock(2);
    stock.take(1);
    assertThrows(PreconditionViolation.class, () -> stock.take(2));
  }

  @Test
  public void generatedMembersKeepTheInvariant() {
    assertThrows(InvariantViolation.class, () -> new Stock(-1));
    assertThrows(InvariantViolation.class, () -> new Stock(1).setCount(-1));
  }
}
