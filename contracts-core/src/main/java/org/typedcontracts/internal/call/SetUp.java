package org.typedcontracts.internal.call;

import java.lang.reflect.Modifier;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.audit.judge.AuditCheck;
import org.typedcontracts.internal.plan.Check;
import org.typedcontracts.internal.plan.Plan;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.settings.Rules;

/**
 * The checks of a route under one set of rules, and which calls get them.
 *
 * @param lenient the check for an object that is inside a call already
 */
record SetUp(Check check, Check lenient, double sample, Mocks.@Nullable Filter mocks) {
  static SetUp of(Pairing pairing, Rules rules) {
    boolean audited = rules.audit() != null;
    Check check =
        audited
            ? new AuditCheck(pairing, rules, pairing.invariants())
            : Plan.of(pairing, rules, pairing.invariants());
    boolean active = audited || rules.checks();
    boolean hasReceiver =
        pairing.phase() != Phase.CONSTRUCTOR_ENTRY
            && !Modifier.isStatic(pairing.member().getModifiers());
    return new SetUp(
        check,
        check.withoutInvariants(),
        active ? rules.sample() : 1,
        active && hasReceiver ? Mocks.filterFor(pairing.server()) : null);
  }

  /** Whether {@link #skips} may be true. */
  boolean isSelective() {
    return sample < 1 || mocks != null;
  }

  /** Whether this call is outside the sample, or its receiver a mock. */
  boolean skips(@Nullable Object self) {
    return (sample < 1 && ThreadLocalRandom.current().nextDouble() >= sample)
        || (mocks != null && self != null && mocks.isMock(self));
  }
}
