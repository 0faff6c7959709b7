package com.example;

import static org.testng.Assert.assertThrows;
import static org.testng.Assert.assertTrue;
import static org.testng.Assert.expectThrows;

import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.Requires;

public class MainTest {
  @Contracted
  interface Sink {
    @Requires("amount > 0")
    void put(long amount);
  }

  @Test
  public void theReadmesProgramGetsItsViolation() {
    String message =
        expectThrows(PreconditionViolation.class, () -> Main.main(new String[0])).getMessage();
    assertTrue(message.contains("amount = -5"), message);
  }

  @Test
  public void callsAndContractsInTestsAreWovenToo() {
    Sink sink = amount -> {};
    assertThrows(PreconditionViolation.class, () -> sink.put(0));
  }

  @Test
  public void objectsMethodsWorkThroughAnInterface() {
    Sink sink = amount -> {};
    assertTrue(sink.equals(new Sink[] {sink}.clone()[0]) && sink.toString().contains("MainTest"));
  }
}
