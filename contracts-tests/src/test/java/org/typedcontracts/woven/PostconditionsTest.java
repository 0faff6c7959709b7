package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import java.io.IOException;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.Invariant;
import org.typedcontracts.PostconditionViolation;
import org.typedcontracts.Requires;

/** Old values, exceptions, and {@code inherited()}. */
public class PostconditionsTest {
  @Contracted(imports = java.util.Objects.class)
  @Invariant("total >= 0")
  static class Ledger {
    long total;
    String note;

    @Ensures("total == old(total) + amount")
    @Ensures(value = "result == total", message = "It returns the new total.")
    long add(long amount, long slip) {
      total += amount;
      amount = 0;
      return total + slip;
    }

    @Ensures("strict ==> old(note.length()) >= 0")
    void touch(boolean strict) {}

    @Ensures("Objects.isNull(result)")
    @EnsuresOnThrow(on = IOException.class, value = "total == old(total)")
    @EnsuresOnThrow(on = IllegalStateException.class, value = "thrown.getMessage() != null")
    Exception fail(long change, Throwable failure) throws Throwable {
      total += change;
      throw failure;
    }

    @EnsuresOnThrow(on = Exception.class, value = "false")
    Exception last() {
      return new IOException();
    }
  }

  @Test
  public void parametersKeepTheirEntryValuesAndRepeatedAnnotationsAllCount() {
    assertThat(new Ledger().add(1000, 0)).isEqualTo(1000);
    assertThat(violates("result == total", () -> new Ledger().add(1, 1)))
        .hasMessageContaining("It returns the new total.");
  }

  @Test
  public void anOldExpressionThatThrowsMattersOnlyIfUsed() {
    passes(() -> new Ledger().touch(false));
    assertThat(violates("strict ==> old(note.length()) >= 0", () -> new Ledger().touch(true)))
        .hasCauseInstanceOf(NullPointerException.class);
  }

  @Test
  public void theSameExceptionGoesOnWhenItsClausesHold() {
    IOException failure = new IOException();
    assertThatThrownBy(() -> new Ledger().fail(0, failure)).isSameAs(failure);
    RuntimeException unmatched = new RuntimeException();
    assertThatThrownBy(() -> new Ledger().fail(1, unmatched)).isSameAs(unmatched);
  }

  @Test
  public void aViolationOnThrowHasTheExceptionAsItsCause() {
    IOException failure = new java.io.EOFException();
    assertThat(violates("total == old(total)", () -> new Ledger().fail(1, failure)))
        .isInstanceOf(PostconditionViolation.class)
        .cause()
        .isSameAs(failure);
    violates(
        "thrown.getMessage() != null", () -> new Ledger().fail(0, new IllegalStateException()));
    assertThat(violates("total >= 0", () -> new Ledger().fail(-1, new RuntimeException("why"))))
        .hasRootCauseMessage("why");
  }

  @Test
  public void anErrorPassesUnchecked() {
    Error error = new LinkageError();
    assertThatThrownBy(() -> new Ledger().fail(-1, error)).isSameAs(error);
  }

  @Test
  public void aReturnedExceptionIsNotAThrownOne() {
    passes(() -> new Ledger().last());
  }

  @Contracted
  @Invariant("count < 100")
  static class Counter {
    int count;

    @Requires("step > 0")
    @Ensures("count > old(count)")
    @EnsuresOnThrow(on = RuntimeException.class, value = "count == old(count)")
    void move(int step, int by, boolean fail) {
      throw new UnsupportedOperationException();
    }
  }

  @Invariant("inherited() && count != 50")
  static class Bounded extends Counter {
    @Requires("inherited() || step == 0")
    @Ensures("inherited() && count <= old(count) + 60")
    @EnsuresOnThrow(on = RuntimeException.class, value = "inherited()")
    @Override
    void move(int step, int by, boolean fail) {
      count += by;
      if (fail) {
        throw new IllegalStateException();
      }
    }
  }

  @Test
  public void inheritedIsTheSupertypesContractWithItsOwnOldValuesAndGuard() {
    String post = "inherited() && count <= old(count) + 60";
    passes(() -> new Bounded().move(1, 1, false));
    passes(() -> new Bounded().move(0, 0, false));
    violates("inherited() || step == 0", () -> new Bounded().move(-1, 1, false));
    assertThat(violates(post, () -> new Bounded().move(1, 0, false)))
        .hasMessageContaining("false: count > old(count)");
    violates(post, () -> new Bounded().move(1, 61, false));
    violates("inherited()", () -> new Bounded().move(1, 1, true));
    assertThatThrownBy(() -> new Bounded().move(1, 0, true))
        .isInstanceOf(IllegalStateException.class);
    Bounded bounded = new Bounded();
    bounded.move(1, 60, false);
    violates("inherited() && count != 50", () -> bounded.move(1, 60, false));
  }
}
