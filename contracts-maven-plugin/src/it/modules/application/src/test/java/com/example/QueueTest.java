package com.example;

import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertThrows;
import static org.testng.Assert.expectThrows;

import com.example.library.BasicQueue;
import com.example.library.Queue;
import org.testng.annotations.Test;
import org.typedcontracts.Blame;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.PreconditionViolation;

public class QueueTest {
  @Test
  public void aCallerDownstreamHasTheLibrarysView() {
    Queue queue = new SmallQueue();
    queue.add(5);
    assertEquals(
        expectThrows(PreconditionViolation.class, () -> queue.add(0)).blame(), Blame.CLIENT);
    assertEquals(
        expectThrows(PreconditionViolation.class, () -> queue.add(1)).blame(), Blame.HIERARCHY);
    new SmallQueue().add(0);
  }

  @Test
  public void theLibrarysOwnClassesAreChecked() {
    assertThrows(InvariantViolation.class, () -> new BasicQueue().add(100));
  }
}
