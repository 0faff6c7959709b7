package org.typedcontracts.internal.call;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.audit.judge.AuditCheck;
import org.typedcontracts.internal.neighbours.Mocks;
import org.typedcontracts.internal.plan.Plan;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Steps;

/**
 * What the calls on one route must meet under one set of rules. Threads share the steps without a
 * lock: each is right by itself, so a lost write only makes them again.
 */
final class Duties {
  final Rules rules;

  /** For a receiver that is not inside another call. */
  Steps usual;

  private final Route route;
  private @Nullable Steps reentered;

  /** Loads the clauses that the rules demand. They are the route's under the settings. */
  Duties(Route route, Settings settings, Rules rules) {
    this.route = route;
    this.rules = rules;
    Duty duty = dutyOf(route.pairing, rules, route.pairing.invariants());
    if (route.completion != null) {
      duty = CompletingDuty.of(duty, route.completion.steps(settings).duty);
    }
    usual = steps(new Terms(duty, duty.extent(), route.hasInvariant, route.mayBeReentered, this));
  }

  private Steps steps(Terms terms) {
    return new CallSteps(terms, route.number, route.receiver);
  }

  /** For a receiver that is inside a call already, and whose invariants therefore rest. */
  Steps reentered() {
    Steps known = reentered;
    return known != null ? known : makeReentered();
  }

  private Steps makeReentered() {
    Duty duty =
        route.hasClauses
            ? dutyOf(route.pairing, rules, false)
            : new Duty.Unchecked(route.pairing.wovenBody());
    Steps made =
        route.hasClauses
            ? steps(new Terms(duty, duty.extent(), false, false, this))
            : Calls.stepsOf(duty);
    reentered = made;
    return made;
  }

  /** Lets later calls take a copy of some steps. */
  void replace(Steps shared, Steps copy) {
    if (usual == shared) {
      usual = copy;
      shared.settings = null;
    } else if (reentered == shared) {
      reentered = copy;
    }
  }

  private static Duty dutyOf(Pairing pairing, Rules rules, boolean invariants) {
    Duty duty =
        rules.audit() != null
            ? new AuditCheck(pairing, rules, invariants)
            : Plan.of(pairing, rules, invariants);
    if (!duty.extent().checksEntry() && !duty.extent().checksExit()) {
      return duty;
    }
    Mocks.Filter mocks = pairing.hasReceiver() ? Mocks.filterFor(pairing.server()) : null;
    return rules.sample() < 1 || mocks != null || pairing.losesMonitor()
        ? new GatedDuty(duty, rules.sample(), mocks, pairing.losesMonitor())
        : duty;
  }
}
