package org.typedcontracts.internal.call;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.audit.judge.AuditCheck;
import org.typedcontracts.internal.neighbours.Mocks;
import org.typedcontracts.internal.plan.Plan;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.thread.Duty;

/** What the calls on one route must meet under one set of rules. */
final class Duties {
  /** The settings that the rules were last taken from. */
  final Settings settings;

  final Rules rules;

  /** For a receiver that is not inside another call. */
  final Duty usual;

  private final Route route;

  /** Made on first use. Two threads may each make one, and either will do. */
  private @Nullable Duty reentered;

  private Duties(Route route, Settings settings, Rules rules, Duty usual) {
    this.route = route;
    this.settings = settings;
    this.rules = rules;
    this.usual = usual;
  }

  /** Loads the clauses that the rules demand. */
  static Duties of(Route route, Settings settings, Rules rules) {
    Duty usual = dutyOf(route.pairing, rules, route.pairing.invariants());
    if (route.completion != null) {
      usual = new CompletingDuty(usual, route.completion.duties(settings).usual);
    }
    return new Duties(route, settings, rules, usual);
  }

  /** The same duties, for other settings that give the same rules. */
  Duties under(Settings other) {
    Duties same = new Duties(route, other, rules, usual);
    same.reentered = reentered;
    return same;
  }

  /** For a receiver that is inside a call already, and whose invariants therefore rest. */
  Duty reentered() {
    Duty known = reentered;
    return known != null ? known : makeReentered();
  }

  private Duty makeReentered() {
    Duty made = route.hasClauses ? dutyOf(route.pairing, rules, false) : new Duty(usual.body);
    reentered = made;
    return made;
  }

  private static Duty dutyOf(Pairing pairing, Rules rules, boolean invariants) {
    Duty duty =
        rules.audit() != null
            ? new AuditCheck(pairing, rules, invariants)
            : Plan.of(pairing, rules, invariants);
    if (!duty.checksEntry && !duty.checksExit) {
      return duty;
    }
    Mocks.Filter mocks = pairing.hasReceiver() ? Mocks.filterFor(pairing.server()) : null;
    return rules.sample() < 1 || mocks != null || pairing.losesMonitor()
        ? new GatedDuty(duty, rules.sample(), mocks, pairing.losesMonitor())
        : duty;
  }
}
