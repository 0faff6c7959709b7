package com.example;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.typedcontracts.PostconditionViolation;
import org.typedcontracts.search.Substitution;

class GuestsTest {
  @TestFactory
  Stream<DynamicTest> everySubtypeCanStandIn() {
    return Substitution.in("com.example").stream()
        .map(search -> dynamicTest(search.toString(), search::check));
  }

  @Test
  void mainCodeIsHeldToContractsThatOnlyTheTestsHave() {
    List<String> full =
        new ArrayList<>() {
          @Override
          public boolean add(String name) {
            return false;
          }
        };
    assertThrows(PostconditionViolation.class, () -> new Guests().invite(full, "Ada"));
  }
}
