package org.typedcontracts.demo;

import static org.assertj.core.api.Assertions.assertThat;

import org.testng.annotations.Test;
import org.typedcontracts.search.Substitution;

/** What the search makes of the accounts. */
public class SearchesTest {
  @Test
  public void aPremiumAccountCanStandIn() {
    Substitution.of(Account.class).by(PremiumAccount.class).check();
  }

  @Test
  public void theOtherTwoCannot() {
    assertThat(Searches.all())
        .contains(
            "DailyLimitAccount cannot stand in for Account",
            "FeeAccount cannot stand in for Account");
  }
}
