package org.typedcontracts.internal.audit.data;

import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.typedcontracts.Policy;

/**
 * How many calls would get another verdict under a policy than under the one in force.
 *
 * @param exitUnknown rejected on entry and so never run, where this policy would have run them
 * @param rejectedElsewhere rejected by both, one on entry and the other on exit
 */
public record PolicyChange(
    Policy policy, long rejected, long accepted, long exitUnknown, long rejectedElsewhere) {

  public static List<PolicyChange> of(Map<Outcome, Long> outcomes) {
    return Outcome.COMPARED.stream().map(policy -> of(outcomes, policy)).toList();
  }

  private static PolicyChange of(Map<Outcome, Long> outcomes, Policy policy) {
    return new PolicyChange(
        policy,
        count(outcomes, policy, (now, then) -> !now.rejects() && then.rejects()),
        count(outcomes, policy, (now, then) -> now.rejects() && then == Verdict.ACCEPTED),
        count(outcomes, policy, (now, then) -> now.rejects() && then == Verdict.EXIT_UNKNOWN),
        count(outcomes, policy, (now, then) -> now.rejects() && then.rejects() && now != then));
  }

  private static long count(
      Map<Outcome, Long> outcomes, Policy policy, BiPredicate<Verdict, Verdict> change) {
    return outcomes.entrySet().stream()
        .filter(entry -> change.test(entry.getKey().verdict(), entry.getKey().under(policy)))
        .mapToLong(Map.Entry::getValue)
        .sum();
  }

  public long total() {
    return rejected + accepted + exitUnknown + rejectedElsewhere;
  }
}
