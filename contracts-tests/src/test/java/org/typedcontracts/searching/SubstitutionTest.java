package org.typedcontracts.searching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.typedcontracts.support.Expect.under;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.testng.annotations.Test;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracted;
import org.typedcontracts.Contracts;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.Requires;
import org.typedcontracts.internal.report.Tally;
import org.typedcontracts.search.Substitution;
import org.typedcontracts.search.SubstitutionFailure;
import org.typedcontracts.searching.zoo.Accounts;
import org.typedcontracts.searching.zoo.Accounts.Account;
import org.typedcontracts.support.Project;
import org.typedcontracts.support.Report;

/** What a search says, and what it leaves alone. */
public class SubstitutionTest {
  private static final String ZOO = "org.typedcontracts.searching.zoo.";

  @Contracted
  public interface Lock {
    @Requires("code.matches(\"[A-Z]{3}-\\\\d{4}\")")
    default void open(String code) {}

    @Requires("n >= 0")
    default void turn(int n) {}

    @EnsuresOnThrow(on = IllegalStateException.class, value = "n < 0")
    default void tap(int n) {}

    default void watch(Thread guard) {}
  }

  @Contracted
  public static class Plain implements Lock {}

  public static class Jams extends Plain {
    @Override
    public void turn(int n) {
      throw new UnsupportedOperationException();
    }
  }

  public static class Waits extends Plain {
    @Override
    public void turn(int n) {
      while (n == 2 && !Thread.interrupted()) {
        LockSupport.park();
      }
    }
  }

  public static class Recurses extends Plain {
    @Override
    public void turn(int n) {
      if (n > 0) {
        turn(n - 1);
      }
    }
  }

  public static class Hoards extends Plain {
    @Override
    public void turn(int n) {
      Objects.requireNonNull(new long[n]);
    }
  }

  public static class FailsNowAndThen extends Plain {
    private static int turns;

    @Override
    public void turn(int n) {
      tap(1 / (++turns % 150));
    }
  }

  public static class Fussy extends Plain {
    public Fussy(int pins) {
      if (pins < 0) {
        throw new AssertionError(pins);
      }
    }
  }

  public static final class Hidden extends Jams {
    private Hidden() {}

    public static Lock create() {
      return new Hidden();
    }
  }

  private static Substitution<Lock> locks(Class<? extends Lock> server) {
    return Substitution.of(Lock.class).by(server).without("open").calls(2000);
  }

  static SubstitutionFailure failure(Substitution<?> search) {
    Throwable thrown = catchThrowable(search::check);
    assertThat(thrown).isInstanceOf(SubstitutionFailure.class);
    return (SubstitutionFailure) thrown;
  }

  @Test
  public void theStepsAreTheShortestWithTheLeastValues() {
    SubstitutionFailure failure = failure(Substitution.of(Account.class).by(Accounts.Capped.class));
    assertThat(failure.steps())
        .containsExactly(
            ZOO + "Accounts.Account server = new " + ZOO + "Accounts.Capped();",
            "server.deposit(5001L);",
            "server.withdraw(5001L);");
    assertThat(failure)
        .hasMessageContainingAll(
            "server.withdraw(5001L);", "amount = 5001", "blame: hierarchy", "Seed: 0")
        .hasCauseInstanceOf(PreconditionViolation.class);
  }

  @Test
  public void theSummaryHasTheCallsAndWhatWasNeverTried() {
    assertThat(locks(Plain.class).check())
        .containsPattern("Lock.turn\\(int\\): \\d+ calls")
        .contains(
            "Lock.watch(Thread): never called, as no Thread could be made",
            "Never evaluated: n < 0")
        .doesNotContain("Lock.open", "Never evaluated: n >= 0")
        .isEqualTo(locks(Plain.class).check())
        .isNotEqualTo(locks(Plain.class).seed(1).check());
  }

  @Test
  public void aMethodWithAClauseThatWasNeverCalledFailsUntilItGetsValues() {
    Substitution<Lock> search = Substitution.of(Lock.class).by(Plain.class).calls(500);
    assertThat(failure(search))
        .hasMessageContainingAll(
            "Lock.open(String) has a contract and was never called", "values(...)");
    assertThat(
            search
                .values(String.class, "ABC-1234")
                .values(Thread.class, Thread.currentThread())
                .check())
        .doesNotContain("never called");
  }

  @Test
  public void aSearchThatTriedNothingNeverPasses() {
    assertThat(failure(Substitution.of(Lock.class).by(Lock.class).without("open", "turn", "tap")))
        .hasMessageContaining("could not make a server");
    assertThat(failure(locks(Plain.class).without("turn", "tap")))
        .hasMessageContaining("It evaluated no clause");
  }

  @Test
  public void anExceptionFailsUnlessItIsAllowed() {
    assertThat(failure(locks(Jams.class)))
        .hasCauseInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("allow(...)");
    assertThat(locks(Jams.class).allow(RuntimeException.class).check()).contains("no failure");
  }

  @Test
  public void aHangAnOverflowAndAHugeArgumentEndWithTheirSteps() {
    assertThat(failure(locks(Waits.class)))
        .hasMessageContainingAll("does not return", "server.turn(2);");
    assertThat(failure(locks(Recurses.class)))
        .hasCauseInstanceOf(StackOverflowError.class)
        .hasMessageContaining("server.turn(");
    assertThat(failure(locks(Hoards.class)))
        .hasCauseInstanceOf(OutOfMemoryError.class)
        .hasMessageContaining("server.turn(");
  }

  @Test
  public void codeThatDoesNotRepeatItselfIsCalledThat() {
    assertThat(failure(locks(FailsNowAndThen.class)))
        .hasMessageContaining("does not repeat itself");
  }

  @Test
  public void aFailedAssertInAConstructorOnlyRejectsItsArguments() {
    assertThat(locks(Fussy.class).check()).contains("no failure");
  }

  @Test
  public void aFactoryThatReturnsTheInterfaceMakesTheServer() {
    assertThat(failure(locks(Hidden.class)).steps().get(0))
        .matches(".*Lock server = \\(.*Hidden\\) .*Hidden\\.create\\(\\);");
  }

  @Test
  public void aSupplierMakesTheServer() {
    assertThat(failure(Substitution.of(Account.class).by(Accounts.KeepsACent::new)).steps())
        .first()
        .asString()
        .endsWith("server = supplier.get();");
  }

  @Test
  public void whateverTheSettingsAreTheyStayAndNobodyIsTold() {
    List<ContractViolation> heard = new ArrayList<>();
    Consumer<ContractViolation> listener = heard::add;
    Map<Tally.Subject, Long> counts = Tally.counts();
    Contracts.addListener(listener);
    try {
      for (String settings : List.of("policy=off", "on-violation=log", "policy=eiffel sample=0")) {
        under(
            settings,
            () -> {
              Map<String, String> before = Contracts.settings();
              failure(Substitution.of(Account.class).by(Accounts.StartsInDebt.class));
              failure(Substitution.of(Account.class).by(Accounts.Capped.class));
              assertThat(Contracts.settings()).isEqualTo(before);
            });
      }
    } finally {
      Contracts.removeListener(listener);
    }
    assertThat(heard).isEmpty();
    assertThat(Tally.counts()).isEqualTo(counts);
  }

  @Test
  public void anAuditGetsTheFailureAndNoneOfTheOtherCalls() {
    Report report =
        Report.of(
            () -> {
              failure(Substitution.of(Account.class).by(Accounts.Capped.class));
              failure(locks(Jams.class));
            });
    assertThat(report.findings()).containsExactly("unsafe-execution P3 Capped<Account");
    assertThat(report.calls("withdraw(long)")).isOne();
    assertThat(report.html())
        .contains("Lock by Jams failed with java.lang.UnsupportedOperationException");
  }

  @Test
  public void aPackageGivesASearchForEachPair() {
    assertThat(Substitution.in(Accounts.class.getPackageName()))
        .map(Object::toString)
        .contains("Account by Capped", "Basic by Capped", "Capped by Capped", "Pile by Names")
        .doesNotContain("Account by Account");
    assertThatThrownBy(() -> Substitution.in("com.nowhere"))
        .hasMessageContaining("no concrete class");
    assertThatThrownBy(() -> locks(Plain.class).without("trun"))
        .hasMessageContaining("no method trun");
  }

  @Test
  public void aServerThatIsNotWovenIsSearchedAllTheSame() {
    Project unwoven =
        Project.compile(
            """
        import org.typedcontracts.search.*;
        @Contracted interface Dial { @Requires("n > 0") void set(int n); }
        @Contracted class Short implements Dial { @Requires("n > 0 && n != 77") public void set(int n) {} }
        public class App { public static void use() { Substitution.of(Dial.class).by(Short.class).check(); } }""");
    assertThatThrownBy(() -> unwoven.call("use")).hasMessageContaining("server.set(77);");
  }
}
