package org.typedcontracts.demo;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.typedcontracts.Contracts;
import org.typedcontracts.search.Substitution;
import org.typedcontracts.search.SubstitutionFailure;

/** Asks of each account, with no data given, whether it can stand in for {@link Account}. */
final class Searches {
  private Searches() {}

  static String all() {
    return Stream.of(PremiumAccount.class, DailyLimitAccount.class, FeeAccount.class)
        .map(Searches::answer)
        .collect(Collectors.joining("\n\n"));
  }

  private static String answer(Class<? extends Account> server) {
    // The demo's report is about the teller's calls.
    Contracts.Scope unaudited = Contracts.with(Map.of("contracts.audit", "off"));
    try (unaudited) {
      return Substitution.of(Account.class).by(server).check();
    } catch (SubstitutionFailure failure) {
      return String.valueOf(failure.getMessage());
    }
  }
}
