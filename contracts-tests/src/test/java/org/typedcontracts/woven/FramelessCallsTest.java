package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** A call that keeps no frame on the stack must not disturb the calls around it. */
public class FramelessCallsTest {
  @Contracted
  @Invariant("open == 0")
  static class Brackets {
    int open;

    /** Only the outermost of these calls has anything to check at its end. */
    @Requires("depth >= 0")
    void nest(int depth, int closing, Runnable innermost) {
      open++;
      if (depth == 0) {
        innermost.run();
      } else {
        nest(depth - 1, 1, innermost);
        peek();
      }
      open -= closing;
    }

    int peek() {
      return open;
    }
  }

  @Test
  public void theEndOfANestedCallIsNotTakenForThatOfTheOuterOne() {
    passes(() -> new Brackets().nest(5, 1, () -> {}));
    violates("open == 0", () -> new Brackets().nest(5, 0, () -> {}));
  }

  @Test
  public void aNestedCallStillHasItsPrecondition() {
    Brackets brackets = new Brackets();
    passes(
        () ->
            brackets.nest(
                3, 1, () -> violates("depth >= 0", () -> brackets.nest(-1, 1, () -> {}))));
    brackets.open = 1;
    violates("open == 0", brackets::peek);
  }

  @Contracted
  interface Source {
    @Requires("limit > 0")
    @Ensures("result <= limit")
    int take(int limit);
  }

  static class Sized {
    final int size;

    Sized(int size) {
      this.size = size;
    }
  }

  static class Filled extends Sized {
    Filled(Source source, int limit) {
      super(source.take(limit));
    }
  }

  @Test
  public void aLambdaIsCheckedInTheArgumentsOfSuper() {
    assertThat(new Filled(limit -> new Filled(inner -> inner, 2).size, 3).size).isEqualTo(2);
    violates("limit > 0", () -> new Filled(limit -> limit, 0));
    violates("result <= limit", () -> new Filled(limit -> new Filled(inner -> inner, 9).size, 3));
  }

  @Test
  public void anExceptionThereLeavesNothingBehind() {
    Source failing =
        limit -> {
          throw new IllegalStateException("empty");
        };
    Runnable attempt = () -> assertThatThrownBy(() -> new Filled(failing, 1)).hasMessage("empty");
    passes(() -> new Brackets().nest(1, 1, attempt));
    violates("open == 0", () -> new Brackets().nest(1, 0, attempt));
  }
}
