package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.testng.SkipException;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;
import org.typedcontracts.Blame;
import org.typedcontracts.Contracted;
import org.typedcontracts.Contracts;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Policy;
import org.typedcontracts.Requires;

/**
 * Sites remember what earlier calls needed, and hot calls run copied code. No verdict may change.
 */
public class HotCallsTest {
  private static final int OFTEN = 1000;

  @Contracted
  interface Gate {
    @Requires("weight < 10")
    void pass(int weight);
  }

  @Invariant("!busy")
  @Contracted
  static class Wide implements Gate {
    boolean busy;

    @Requires("weight < 100")
    @Override
    public void pass(int weight) {}

    void whileBusy(Runnable work) {
      busy = true;
      work.run();
      busy = false;
    }
  }

  @Invariant("open")
  static class Guarded extends Wide {
    boolean open = true;
  }

  static class Narrow extends Wide {
    @Requires("weight < 5")
    @Override
    public void pass(int weight) {
      super.pass(weight);
    }
  }

  private static void asGate(Gate gate, int weight) {
    gate.pass(weight);
  }

  private static void asWide(Wide wide, int weight) {
    wide.pass(weight);
  }

  private static void often(Runnable call) {
    for (int time = 0; time < OFTEN; time++) {
      call.run();
    }
  }

  @BeforeMethod
  @AfterMethod
  public void reset() {
    Contracts.reset();
  }

  @Test
  public void aBodyThatIsHotForOneClientKnowsTheOthers() {
    Wide wide = new Wide();
    IntConsumer byReference = wide::pass;
    often(() -> asGate(wide, 1));
    passes(() -> asWide(wide, 50));
    passes(() -> byReference.accept(50));
    violates("weight < 10", () -> asGate(wide, 50));

    Contracts.reset();
    often(() -> asWide(wide, 50));
    violates("weight < 10", () -> asGate(wide, 50));
    violates("weight < 100", () -> asWide(wide, 500));
  }

  @Test
  public void aCallThatIsHotForOneClassKnowsItsSubclasses() {
    Wide wide = new Wide();
    Guarded shut = new Guarded();
    shut.open = false;
    often(() -> asGate(wide, 1));
    violates("open", () -> asGate(shut, 1));
    assertThat(violates("weight < 5", () -> asGate(new Narrow(), 7)).blame())
        .isEqualTo(Blame.HIERARCHY);

    Contracts.reset();
    often(() -> asWide(wide, 1));
    violates("open", () -> asWide(shut, 1));
    often(() -> asGate(new Narrow(), 1));
    passes(() -> asGate(wide, 7));
  }

  @Test
  public void theNextCallFollowsNewSettings() {
    Wide wide = new Wide();
    often(() -> asGate(wide, 1));
    try (var scope = Contracts.withPolicy(Policy.EIFFEL)) {
      often(() -> asGate(wide, 50));
    }
    violates("weight < 10", () -> asGate(wide, 50));

    Contracts.setPolicy(Policy.OFF);
    often(() -> asGate(wide, 500));
    try (var scope = Contracts.withPolicy(Policy.CLIENT_CONFORMING)) {
      violates("weight < 10", () -> asGate(wide, 50));
    }
    Contracts.setPolicy(Policy.EIFFEL);
    violates("weight < 10", () -> asGate(wide, 500));
  }

  @Test
  public void anInvariantRestsOnlyWhileItsOwnObjectIsInACall() {
    Wide wide = new Wide();
    Wide broken = new Wide();
    broken.busy = true;
    often(() -> asGate(wide, 1));
    often(() -> wide.whileBusy(() -> asGate(wide, 1)));
    wide.whileBusy(() -> violates("!busy", () -> asGate(broken, 1)));
    wide.whileBusy(() -> violates("weight < 10", () -> asGate(wide, 50)));
  }

  @Contracted
  @Invariant("level >= 0")
  static class Tank {
    final List<String> hiddenCallers = new ArrayList<>();
    long level;

    @Requires("amount != 0 || noteCallers()")
    @Ensures("result == old(level) + amount")
    long fill(long amount) {
      level += amount == 13 ? 14 : amount;
      return level;
    }

    boolean noteCallers() {
      StackWalker.getInstance(EnumSet.allOf(StackWalker.Option.class))
          .forEach(
              frame -> {
                if (frame.getDeclaringClass().isHidden()) {
                  hiddenCallers.add(frame.getClassName().replaceAll(".*\\.|/.*", ""));
                }
              });
      return true;
    }
  }

  @Test
  public void copiesOfTheRulesGiveTheSameVerdicts() {
    if (System.getProperty("org.typedcontracts.internal.hot") == null) {
      throw new SkipException("Only the clock would decide whether copies are made.");
    }
    Tank tank = new Tank();
    often(() -> tank.fill(1));
    assertThat(tank.fill(0)).isEqualTo(OFTEN);
    assertThat(tank.hiddenCallers).contains("CallSteps", "Dispatch");
    violates("result == old(level) + amount", () -> tank.fill(13));
    violates("level >= 0", () -> tank.fill(-2 * OFTEN));
  }

  @Contracted
  static class Asking {
    @Requires("admits(gate)")
    void ask(Gate gate) {}

    static boolean admits(Gate gate) {
      asGate(gate, 500);
      return true;
    }
  }

  @Test
  public void aHotMethodIsNotCheckedInsideAClause() {
    Wide wide = new Wide();
    often(() -> asGate(wide, 1));
    passes(() -> new Asking().ask(wide));
  }
}
