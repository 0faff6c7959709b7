package com.example;

import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertThrows;
import static org.testng.Assert.expectThrows;

import com.example.library.BasicQueue;
import com.example.library.Counts;
import com.example.library.Queue;
import com.example.library.Tally;
import java.util.function.IntSupplier;
import org.testng.annotations.Test;
import org.typedcontracts.Blame;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.PostconditionViolation;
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
  public void contractsForAnotherTypeHoldInTheirModuleAndDownstream() {
    IntSupplier negative = () -> -1;
    assertThrows(PostconditionViolation.class, () -> new Counts().of(negative));
    assertThrows(PostconditionViolation.class, () -> negative.getAsInt());
  }

  @Test
  public void aClassThatUsesASpringAspectIsWoven() {
    Queue queue = new SmallQueue();
    assertThrows(PreconditionViolation.class, () -> queue.add(new Tally.Daily().calls()));
  }

  @Test
  public void theLibrarysOwnClassesAreChecked() {
    assertThrows(InvariantViolation.class, () -> new BasicQueue().add(100));
  }
}
