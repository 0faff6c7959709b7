package org.typedcontracts.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.testng.annotations.Test;
import org.typedcontracts.Contracts;
import org.typedcontracts.Policy;

/** What the demo prints. */
public class DemoTest {
  @Test
  public void theTableShowsThePapersThreeProblems() {
    assertThat(Demo.table().replaceAll(" +", " ").lines())
        .containsSequence(
            "Account Basic 200 ok ok ok ok",
            "Account Premium 3000 CLIENT CLIENT ok ok surprising execution",
            "Account DailyLimit 200 HIERARCHY ok ok ok unsafe execution",
            "DailyLimit DailyLimit 200 CLIENT CLIENT ok ok unsafe execution",
            "Fee Fee 200 ok ok SERVER SERVER surprising failure",
            "Account Fee 200 SERVER SERVER SERVER SERVER");
  }

  @Test
  public void theReportsPathIsPrinted() {
    assertThat(Demo.audit()).contains("-Dcontracts.audit");
    Contracts.Scope scope = Contracts.with(Map.of("contracts.audit", "audit"));
    try (scope) {
      assertThat(Demo.audit())
          .endsWith(Path.of("audit", "report.html").toAbsolutePath().toString());
    }
  }

  @Test
  public void theViolationFollowsThePolicyInForce() {
    assertThat(Demo.violation())
        .contains("violated: withdrawalsToday < maxDailyWithdrawals", "blame: hierarchy");
    Contracts.Scope scope = Contracts.withPolicy(Policy.EIFFEL);
    try (scope) {
      assertThat(Demo.violation())
          .contains("Postcondition of Account.withdraw(long)", "policy eiffel");
    }
  }
}
