package com.example;

import static org.testng.Assert.assertFalse;
import static org.testng.Assert.assertThrows;
import static org.testng.Assert.assertTrue;
import static org.testng.Assert.expectThrows;

import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.Test;
import org.typedcontracts.PostconditionViolation;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.search.Substitution;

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

  @Test
  public void ourJarsOnTheClassPathWorkWithTheCoresModule() {
    assertTrue(PreconditionViolation.class.getModule().isNamed());
    assertFalse(Substitution.class.getModule().isNamed());
    Substitution.of(Teller.class).by(() -> n -> {}).check();
    List<String> deaf = new Deaf();
    assertThrows(PostconditionViolation.class, () -> deaf.add("a"));
  }

  static class Deaf extends ArrayList<String> {
    @Override
    public boolean add(String item) {
      return false;
    }
  }
}
