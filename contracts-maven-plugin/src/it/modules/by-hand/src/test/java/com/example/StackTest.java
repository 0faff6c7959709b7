package com.example;

import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertThrows;
import static org.testng.Assert.expectThrows;

import org.testng.annotations.Test;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.PostconditionViolation;
import org.typedcontracts.PreconditionViolation;

public class StackTest {
  @Test
  public void everyKindOfContractIsChecked() {
    Stack<String> stack = new SetStack(3);
    stack.push("a");
    assertEquals(
        expectThrows(PreconditionViolation.class, () -> stack.push(null)).clientType(),
        Stack.class);
    assertThrows(PostconditionViolation.class, () -> stack.push("a"));
    assertThrows(PreconditionViolation.class, () -> new SetStack(0));
    assertThrows(InvariantViolation.class, () -> new SetStack(3).push("long"));
  }
}
