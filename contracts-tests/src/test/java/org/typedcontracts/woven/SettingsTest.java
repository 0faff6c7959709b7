package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.under;
import static org.typedcontracts.support.Expect.violates;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracted;
import org.typedcontracts.Contracts;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Policy;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.Requires;
import org.typedcontracts.support.Log;

/** Changing what is checked, and what a violation does. */
public class SettingsTest {
  private static final String PACKAGE = SettingsTest.class.getPackageName();

  @Contracted
  @Invariant("!busy")
  static class Gate {
    boolean busy;

    @Requires("x >= 0")
    @Ensures("result != 1")
    int pass(int x) {
      return x;
    }

    @Requires("x >= 0")
    int flood(int x) {
      return x;
    }

    @Ensures("result")
    boolean during(boolean result0, Runnable block) {
      busy = true;
      block.run();
      pass(0);
      busy = false;
      return result0;
    }
  }

  static class SideGate extends Gate {}

  private final Gate gate = new Gate();

  @AfterMethod
  public void reset() {
    Contracts.reset();
  }

  @DataProvider
  Object[][] spellings() {
    return new Object[][] {
      {" EIFFEL\t", Policy.EIFFEL},
      {"s_pre", Policy.EIFFEL},
      {"s-POST", Policy.EIFFEL},
      {"G-post", Policy.JML},
      {"CLIENT_AWARE", Policy.CLIENT_AWARE}
    };
  }

  @Test(dataProvider = "spellings")
  public void valuesIgnoreCaseAndSpaceInAnyLocale(String value, Policy policy) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      Contracts.set("contracts.policy", value);
      assertThat(Contracts.policy()).isEqualTo(policy);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  public void aBadValueListsTheGoodOnesAndChangesNothing() {
    assertThatThrownBy(
            () -> Contracts.set(Map.of("contracts.policy", "jml", "contracts.unsafe", "maybe")))
        .hasMessage(
            "Bad value \"maybe\" for contracts.unsafe. Use one of: reject, execute, redirect, frame.");
    assertThat(Contracts.policy()).isEqualTo(Policy.CLIENT_CONFORMING);
    for (String share : List.of("1.5", "-1", "NaN", "0,5", "50%")) {
      assertThatThrownBy(() -> Contracts.set("contracts.sample", share))
          .hasMessageContaining("from 0 to 1");
    }
  }

  @Test
  public void anUnknownKeyDrawsOneWarningWithTheNearestKey() {
    List<String> log =
        Log.of(() -> List.of(1, 2).forEach(time -> Contracts.set("contracts.polcy", "off")));
    assertThat(log)
        .singleElement()
        .asString()
        .contains("contracts.polcy", "Did you mean contracts.policy?");
    violates("x >= 0", () -> gate.pass(-1));
  }

  @Test
  public void selectingAPolicyDropsItsHalvesAndAnEmptyValueRestoresTheDefault() {
    Contracts.set(Map.of("contracts.pre", "s-PRE", "contracts.values", "hide"));
    assertThat(violates("x >= 0", () -> gate.pass(-1)))
        .hasMessageContaining("policy s-PRE with cl-POST");
    Contracts.setPolicy(Policy.OFF);
    passes(() -> gate.pass(-1));
    Contracts.set("contracts.values", "");
    assertThat(Contracts.settings())
        .containsEntry("contracts.values", "show")
        .doesNotContainKey("contracts.pre");
  }

  @Test
  public void theLongestScopeAroundTheServersClassWins() {
    under(
        "level=off level." + PACKAGE + "=pre level." + PACKAGE + ".SettingsTest.SideGate=all",
        () -> {
          violates("x >= 0", () -> gate.pass(-1));
          passes(() -> gate.pass(1));
          Gate side = new SideGate();
          violates("result != 1", () -> side.pass(1));
        });
    under("level." + PACKAGE + ".Settings=off", () -> violates("x >= 0", () -> gate.pass(-1)));
    under(
        "on-violation." + SideGate.class.getName() + "=log",
        () -> {
          passes(() -> new SideGate().pass(-1));
          violates("x >= 0", () -> gate.pass(-1));
        });
  }

  @Test
  public void samplingChecksAShareOfCallsAndNeverAnInvariantInsideAnUncheckedOne() {
    under("sample=0", () -> passes(() -> gate.pass(-1)));
    under(
        "sample=0.25",
        () -> {
          // Ten standard deviations either way.
          assertThat(
                  IntStream.range(0, 4000)
                      .filter(i -> catchThrowable(() -> gate.pass(-1)) != null)
                      .count())
              .isBetween(720L, 1280L);
          passes(() -> IntStream.range(0, 1000).forEach(i -> gate.during(true, () -> {})));
        });
  }

  @Test
  public void aCallKeepsTheSettingsItBeganWith() {
    violates("result", () -> gate.during(false, () -> Contracts.setPolicy(Policy.OFF)));
    passes(() -> gate.during(false, () -> Contracts.setPolicy(Policy.EIFFEL)));
  }

  @Test
  public void aScopeAffectsItsOwnThreadUntilItIsClosed() throws Exception {
    Contracts.Scope scope = Contracts.withPolicy(Policy.OFF);
    try (scope) {
      passes(() -> gate.pass(-1));
      var other =
          java.util.concurrent.CompletableFuture.supplyAsync(
              () -> catchThrowable(() -> gate.pass(-1)), task -> new Thread(task).start());
      assertThat(other.get()).isInstanceOf(PreconditionViolation.class);
      try (var inner = Contracts.withPolicy(Policy.JML)) {
        violates("x >= 0", () -> gate.pass(-1));
      }
      assertThat(Contracts.policy()).isEqualTo(Policy.OFF);
    }
    violates("x >= 0", () -> gate.pass(-1));
  }

  @Test
  public void logModeLetsAMillionCallsGoOnInSevenEntries() {
    List<String> log =
        Log.of(
            () ->
                under(
                    "on-violation=log",
                    () ->
                        assertThat(IntStream.range(0, 1_000_000).map(i -> gate.flood(-1)).sum())
                            .isEqualTo(-1_000_000)));
    assertThat(log).hasSize(7);
    assertThat(log.get(0)).contains("x = -1", "blame: client");
    assertThat(log.get(6)).contains("x >= 0", "1000000 times");
  }

  @Test
  public void listenersHearOfEveryViolationAndCannotDoHarm() {
    List<String> heard = new ArrayList<>();
    Consumer<ContractViolation> failing =
        violation -> {
          throw new LinkageError("listener");
        };
    Consumer<ContractViolation> working =
        violation -> heard.add(violation.clause() + " " + gate.pass(-2));
    Contracts.addListener(failing);
    Contracts.addListener(working);
    List<String> log;
    try {
      log =
          Log.of(
              () -> {
                violates("result != 1", () -> gate.pass(1));
                under(
                    "on-violation=log",
                    () -> assertThat(gate.pass(-1) + gate.pass(-1)).isEqualTo(-2));
              });
    } finally {
      Contracts.removeListener(failing);
      Contracts.removeListener(working);
    }
    violates("x >= 0", () -> gate.pass(-1));
    assertThat(heard).containsExactly("result != 1 -2", "x >= 0 -2", "x >= 0 -2");
    assertThat(log)
        .filteredOn(entry -> entry.contains("listener") && entry.contains("failed"))
        .hasSize(1);
  }

  @Test
  public void assertCheckedAcceptsAWovenTypeUnlessItIsSwitchedOff() {
    passes(() -> Contracts.assertChecked(Gate.class));
    passes(() -> Contracts.assertChecked(TypesTest.Strings.class));
    under(
        "level." + PACKAGE + "=off",
        () ->
            assertThatThrownBy(() -> Contracts.assertChecked(Gate.class))
                .hasMessageContaining("switched off"));
    assertThatThrownBy(() -> Contracts.assertChecked(String.class))
        .hasMessageContaining("@Contracted");
  }
}
