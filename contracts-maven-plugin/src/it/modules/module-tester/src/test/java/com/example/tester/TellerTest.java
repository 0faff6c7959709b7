package com.example.tester;

import static org.testng.Assert.assertTrue;
import static org.testng.Assert.expectThrows;

import com.example.Teller;
import org.testng.annotations.Test;

public class TellerTest {
  @Test
  public void onlyTheTestsOfAModuleCallAContractedType() {
    assertTrue(TellerTest.class.getModule().isNamed());
    Teller teller = n -> {};
    String message = expectThrows(AssertionError.class, () -> teller.serve(0)).getMessage();
    assertTrue(message.contains("n > 0"), message);
  }
}
