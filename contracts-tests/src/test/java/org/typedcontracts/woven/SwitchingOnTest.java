package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Contracts;
import org.typedcontracts.Invariant;
import org.typedcontracts.Policy;
import org.typedcontracts.support.Log;

/** Checking is switched on inside a call that began while it was off. */
public class SwitchingOnTest {
  @Contracted
  static class Component {
    void run(Runnable work) {
      work.run();
    }
  }

  static class Loop extends Component {}

  @Invariant("n >= 0")
  static class Counter extends Component {
    int n;

    Counter() {}

    Counter(Runnable meanwhile) {
      n = -1;
      meanwhile.run();
      add(0);
      n = 0;
    }

    void add(int step) {
      n += step;
    }

    void visit(Runnable work) {
      work.run();
    }
  }

  @Contracted
  static class Shift {
    void run(Runnable work) {
      work.run();
    }
  }

  @Invariant("staff >= 0")
  static class NightShift extends Shift {
    int staff;
  }

  private static void on() {
    Contracts.setPolicy(Policy.CLIENT_CONFORMING);
  }

  @BeforeMethod
  public void off() {
    Contracts.setPolicy(Policy.OFF);
  }

  @AfterMethod
  public void reset() {
    Contracts.reset();
  }

  @Test
  public void itsOwnObjectMayBeInTheMiddleOfThatCall() {
    Counter counter = new Counter();
    passes(
        () ->
            counter.run(
                () -> {
                  counter.add(-1);
                  on();
                  counter.add(-1);
                  counter.add(2);
                }));
    violates("n >= 0", () -> counter.add(-1));
  }

  @Test
  public void evenIfThatBodyHasBeenBusyWithOtherClasses() {
    for (int time = 0; time < 1000; time++) {
      (time % 2 == 0 ? new Shift() : new Shift() {}).run(() -> {});
    }
    NightShift night = new NightShift();
    passes(
        () ->
            night.run(
                () -> {
                  night.staff = -1;
                  on();
                  night.run(() -> night.staff = 0);
                }));
    violates("staff >= 0", () -> night.run(() -> night.staff = -1));
  }

  @Test
  public void aCallThatBreaksItMeanwhileDrawsAWarning() {
    Counter counter = new Counter() {};
    Runnable work =
        () -> {
          on();
          counter.add(-1);
        };
    assertThat(Log.of(() -> counter.run(work)))
        .singleElement()
        .asString()
        .contains("n >= 0", "began while checking was off");
  }

  @Test
  public void orUnderConstruction() {
    passes(() -> new Counter(SwitchingOnTest::on));
  }

  @Test
  public void anObjectOfAnotherClassIsChecked() {
    new Loop() {}.run(
        () -> {
          on();
          violates("n >= 0", () -> new Counter() {}.add(-1));
        });
  }

  @Test
  public void onceThatCallHasEndedNothingIsExcused() {
    Counter outer = new Counter();
    for (int time = 0; time < 1000; time++) {
      outer.visit(() -> {});
    }
    on();
    outer.visit(() -> violates("n >= 0", () -> new Counter().add(-1)));
  }

  @Test
  public void aCallThatBeganCheckedEndsChecked() {
    on();
    Counter counter = new Counter();
    violates(
        "n >= 0",
        () ->
            counter.visit(
                () -> {
                  off();
                  counter.add(-1);
                }));
  }
}
