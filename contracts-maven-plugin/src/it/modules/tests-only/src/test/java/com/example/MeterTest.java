package com.example;

import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertThrows;

import com.example.meter.Meter;
import org.testng.annotations.Test;
import org.typedcontracts.PreconditionViolation;

/** Both the library and its user run this. */
public class MeterTest {
  @Test
  public void methodsAndConstructorsAreChecked() {
    assertEquals(new Meter(1).raise(2), 3);
    assertThrows(PreconditionViolation.class, () -> new Meter(1).raise(0));
    assertThrows(PreconditionViolation.class, () -> new Meter(-1));
  }
}
