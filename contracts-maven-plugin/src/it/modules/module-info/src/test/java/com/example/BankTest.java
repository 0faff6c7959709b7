package com.example;

import static org.testng.Assert.assertTrue;
import static org.testng.Assert.expectThrows;

import org.testng.annotations.Test;
import org.typedcontracts.PreconditionViolation;

public class BankTest {
  @Test
  public void aPackageThatIsNeitherExportedNorOpenIsChecked() {
    assertTrue(Bank.class.getModule().isNamed());
    for (int call = 0; call < 500; call++) {
      new Bank().take(5);
    }
    String message =
        expectThrows(PreconditionViolation.class, () -> new Bank().take(6)).getMessage();
    assertTrue(message.contains("limit = 5"), message);
  }
}
