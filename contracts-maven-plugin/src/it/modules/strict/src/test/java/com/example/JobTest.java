package com.example;

import static org.testng.Assert.assertThrows;

import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.Requires;

@Contracted
public class JobTest {
  @Requires("times > 0")
  static void repeat(int times) {}

  @Test
  public void contractsAreCompiledWithNoOtherProcessorAndBesideAGreedyOne() {
    assertThrows(PreconditionViolation.class, () -> new Job().run(0));
    assertThrows(PreconditionViolation.class, () -> repeat(0));
  }
}
