package org.typedcontracts.internal.plan;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.policy.Demand;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Percolation;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.view.Formula;

/** What is checked on one pairing under one set of rules. */
public final class Plan extends Duty {
  private final Pairing pairing;
  private final Rules rules;
  private final Condition entry;
  private final Condition exit;
  private final int slots;
  private final boolean losesMonitor;

  /** Whether this plan is for a method, and may check invariants around it. */
  private final boolean hasInvariants;

  private final Failures failures;

  /** Made on first use. Two threads may each make one, and either will do. */
  private @Nullable Plan withoutInvariants;

  private Plan(
      Pairing pairing,
      Rules rules,
      boolean invariants,
      Conditions conditions,
      Condition entry,
      Condition exit) {
    super(
        pairing.wovenBody(),
        entry != Conditions.TRUE,
        exit != Conditions.TRUE,
        conditions.readValues());
    this.pairing = pairing;
    this.rules = rules;
    this.entry = entry;
    this.exit = exit;
    slots = conditions.slots();
    losesMonitor = pairing.losesMonitor();
    hasInvariants = invariants && pairing.phase() == Phase.WHOLE;
    failures = new Failures(pairing, rules);
  }

  /** Loads the clauses that the rules demand. */
  public static Plan of(Pairing pairing, Rules rules, boolean invariants) {
    boolean checks = rules.checks();
    Percolation formulas = pairing.percolation(invariants);
    List<Demand> onEntry =
        checks && pairing.phase().hasEntry() ? formulas.onEntry(rules.entry()) : List.of();
    List<Demand> onExit =
        checks && pairing.phase().hasExit() ? formulas.onExit(rules.exit()) : List.of();
    // What is sure to have held on entry: the client's side at least, if it was checked at all.
    Formula settled =
        checks && (!pairing.phase().hasEntry() || rules.toleratesUnsafe())
            ? formulas.entryView(pairing.client())
            : Demand.conjunction(onEntry);
    Conditions conditions = new Conditions();
    Condition entry = conditions.of(onEntry);
    Condition exit = conditions.of(Demand.withGuardsGiven(onExit, settled));
    return new Plan(pairing, rules, invariants, conditions, entry, exit);
  }

  @Override
  public Duty enter(Frame frame) {
    Failure failure = checksEntry ? entry.test(frame, frame, 0) : null;
    return failure == null ? admit(frame) : failedOnEntry(failure, frame);
  }

  private Plan admit(Frame frame) {
    if (slots > 0) {
      frame.reserve(slots);
      exit.capture(frame, frame, 0);
    }
    return this;
  }

  private Duty failedOnEntry(Failure failure, Frame frame) {
    if (failures.isExcused(failure, frame)) {
      return withoutInvariants().enter(frame);
    }
    return switch (failures.remedy(failure, frame)) {
      case EXECUTE -> admit(frame);
      case REDIRECT -> throw Redirect.serve(pairing, admit(frame), frame);
      case REPORT -> {
        failures.report(failure, frame, false);
        yield new Duty(body); // Nothing is owed to a call that broke its precondition.
      }
    };
  }

  private Plan withoutInvariants() {
    Plan known = withoutInvariants;
    if (known == null) {
      known = of(pairing, rules, false);
      withoutInvariants = known;
    }
    return known;
  }

  @Override
  public void exit(Frame frame) {
    if (losesMonitor && !Thread.holdsLock(frame.self)) {
      exitAfterOtherThreads(frame);
      return;
    }
    Failure failure = exit.test(frame, frame, 0);
    if (failure != null) {
      failedOnExit(failure, frame);
    }
  }

  /** The body has let go of its monitor, so another thread may have changed the object. */
  private void exitAfterOtherThreads(Frame frame) {
    synchronized (Objects.requireNonNull(frame.self)) {
      Failure failure = exit.test(frame, frame, 0);
      if (failure != null && !failures.isDoubtful(failure, frame)) {
        failedOnExit(failure, frame);
      }
    }
  }

  private void failedOnExit(Failure failure, Frame frame) {
    if (failures.isExcused(failure, frame)) {
      return;
    }
    // Postconditions come first, so the server's invariant may not have been looked at yet.
    boolean serverBroken =
        failure.blame() == Blame.HIERARCHY
            && hasInvariants
            && failures.breaksServersInvariant(frame);
    failures.report(serverBroken ? failure.blaming(Blame.SERVER) : failure, frame, true);
  }
}
