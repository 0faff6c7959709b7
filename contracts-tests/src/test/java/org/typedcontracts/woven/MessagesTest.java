package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.under;
import static org.typedcontracts.support.Expect.violation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;
import org.typedcontracts.support.Log;

/** What a violation tells its reader. */
public class MessagesTest {
  @Contracted
  interface Account<T> {
    @Requires("amount > 0")
    void withdraw(long amount, T reference);
  }

  @Contracted
  static class Savings implements Account<String> {
    private long dailyLimit = 500;
    private long withdrawnToday = 400;

    @Requires("amount <= dailyLimit - withdrawnToday")
    @Override
    public void withdraw(long amount, String reference) {}

    @Requires("value == this")
    void show(Object value) {}

    @Requires("name != null && name.length() > 3")
    void rename(String name) {}

    @Requires("items.count() > 5")
    void consume(Stream<String> items) {}

    @Requires("Integer.parseInt(pin) > 0")
    void unlock(String pin) {}

    @Ensures("withdrawnToday == old(withdrawnToday) - 1 && result > 0")
    int undo() {
      withdrawnToday--;
      return 0;
    }
  }

  private static int line() {
    return new Throwable().getStackTrace()[1].getLineNumber();
  }

  private static void pay(Account<String> account, int[] line) {
    line[0] = line() + 1;
    account.withdraw(200, "rent");
  }

  @Test
  public void itGivesTheClauseItsPartsTheCallerThePolicyAndTheBlame() {
    int[] line = new int[1];
    ContractViolation violation = violation(() -> pay(new Savings(), line));
    int declared = violation.getStackTrace()[0].getLineNumber() - 2;
    assertThat(declared).isBetween(20, line[0]);
    assertThat(violation.getMessage())
        .isEqualTo(
            """
        Precondition of Savings.withdraw(long, String) violated: amount <= dailyLimit - withdrawnToday
            amount         = 200
            dailyLimit     = 500
            withdrawnToday = 400
          declared at MessagesTest.java:%d
          called as Account on Savings at MessagesTest.pay(MessagesTest.java:%d), policy client-conforming
          blame: hierarchy. The caller met Account's precondition; Savings demands more."""
                .formatted(declared, line[0]));
  }

  @Test
  public void theStackTraceStartsInTheUsersCodeAndShowsNoWeaving() {
    int[] line = new int[1];
    StackTraceElement[] trace = violation(() -> pay(new Savings(), line)).getStackTrace();
    assertThat(trace[0].getClassName()).isEqualTo(Savings.class.getName());
    assertThat(trace[0].getMethodName()).isEqualTo("withdraw");
    assertThat(trace[1].getMethodName()).isEqualTo("pay");
    assertThat(trace[1].getLineNumber()).isEqualTo(line[0]);
    assertThat(Arrays.toString(trace)).doesNotContain("aroundBody");
  }

  @Test
  public void aCheckAtTheCallSiteStartsThere() {
    Account<String> lambda = (amount, reference) -> {};
    int line = line() + 1;
    ContractViolation violation = violation(() -> lambda.withdraw(0, ""));
    assertThat(violation.getStackTrace()[0].getLineNumber()).isEqualTo(line);
    assertThat(violation)
        .hasMessageContaining("on a lambda in MessagesTest")
        .hasMessageContaining("(MessagesTest.java:" + line + ")");
  }

  @Test
  public void oldValuesAndTheResultAreShown() {
    assertThat(violation(() -> new Savings().undo()))
        .hasMessageFindingMatch("old\\(withdrawnToday\\) += 400")
        .hasMessageFindingMatch("result += 0");
  }

  private static final class Hostile {
    private final boolean recurses;

    Hostile(boolean recurses) {
      this.recurses = recurses;
    }

    @Override
    public String toString() {
      if (recurses) {
        return "" + this;
      }
      throw new IllegalStateException();
    }
  }

  @Test
  public void buildingItNeverHidesTheViolation() {
    Savings savings = new Savings();
    assertThat(violation(() -> savings.show(new Hostile(false))))
        .hasMessageContaining("<cannot be shown: IllegalStateException>");
    assertThat(violation(() -> savings.show(new Hostile(true))))
        .hasMessageContaining("<cannot be shown: StackOverflowError>");
    assertThat(violation(() -> savings.rename(null)))
        .hasNoCause()
        .hasMessageContaining("name = null");
    assertThat(violation(() -> savings.consume(Stream.of("a"))))
        .hasNoCause()
        .hasMessageContaining("items.count() > 5");
  }

  @DataProvider
  Object[][] hugeValues() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    List<Supplier<Object>> values =
        List.of(
            () -> "x".repeat(1_000_000),
            () -> new int[1_000_000],
            () -> Collections.nCopies(Integer.MAX_VALUE, "x"),
            () -> Map.of("key", Collections.nCopies(Integer.MAX_VALUE, "x")),
            () -> cycle);
    return values.stream().map(value -> new Object[] {value}).toArray(Object[][]::new);
  }

  @Test(dataProvider = "hugeValues")
  public void itIsBounded(Supplier<Object> value) {
    assertThat(violation(() -> new Savings().show(value.get())).getMessage())
        .contains("...")
        .hasSizeLessThan(900);
  }

  @Test
  public void lineBreaksInValuesAreEscaped() {
    assertThat(violation(() -> new Savings().show("a\nb\rc" + (char) 0x2028 + (char) 27)))
        .hasMessageContaining("\"a\\nb\\rc\\u2028\\u001b\"");
  }

  @Test
  public void hiddenValuesStayOutOfTheMessageAndTheLog() {
    assertThat(violation(() -> new Savings().unlock("secret"))).hasMessageContaining("secret");
    under(
        "values=hide",
        () ->
            assertThat(violation(() -> new Savings().unlock("secret")))
                .hasMessageNotContaining("secret")
                .hasMessageContaining("NumberFormatException"));
    List<String> log =
        Log.of(() -> under("values=hide on-violation=log", () -> new Savings().unlock("secret")));
    assertThat(log)
        .singleElement()
        .asString()
        .contains("Integer.parseInt(pin) > 0")
        .doesNotContain("secret");
  }
}
