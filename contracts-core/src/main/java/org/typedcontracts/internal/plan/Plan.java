package org.typedcontracts.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.policy.Demand;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.policy.Percolation;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Role;
import org.typedcontracts.internal.view.Formula;

/** What is checked on one pairing under one set of rules. */
public final class Plan extends Promise implements Check {
  private final Condition entry;
  private final Condition.All exit;
  private final int slots;
  private final Plan lenient;
  private final Failures failures;
  private final boolean losesMonitor;

  private Plan(
      Pairing pairing,
      Rules rules,
      Condition entry,
      Condition.All exit,
      int slots,
      @Nullable Plan lenient) {
    super(pairing.checksItself() ? pairing.body() : null, !exit.parts().isEmpty());
    this.entry = entry;
    this.exit = exit;
    this.slots = slots;
    this.lenient = lenient == null ? this : lenient;
    this.failures = new Failures(pairing, rules);
    this.losesMonitor = pairing.losesMonitor();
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
    Condition.All exit =
        conditions.of(
            onExit.stream()
                .map(
                    demand -> new Demand(demand.formula().withGuardsGiven(settled), demand.blame()))
                .toList());
    boolean mayRest = checks && pairing.phase() == Phase.WHOLE && !formulas.everyInvariant().isTrue();
    return new Plan(
        pairing,
        rules,
        entry,
        exit,
        conditions.slots(),
        mayRest ? of(pairing, rules, false) : null);
  }

  /** What must hold on entry. */
  public Condition onEntry() {
    return entry;
  }

  /** What must hold on exit. */
  public Condition onExit() {
    return exit;
  }

  /** How many old values a call needs room for. */
  public int slots() {
    return slots;
  }

  @Override
  public Plan withoutInvariants() {
    return lenient;
  }

  @Override
  public Role enter(Frame frame, Invocation call) {
    Failure failure = entry.test(call, Ending.NONE, frame, 0);
    return failure == null ? admit(frame, call) : failedOnEntry(failure, frame, call);
  }

  private Plan admit(Frame frame, Invocation call) {
    if (slots > 0) {
      frame.reserve(slots);
      exit.capture(call, frame, 0);
    }
    return this;
  }

  /** Throws, or returns what {@link #enter} should. */
  public Role failedOnEntry(Failure failure, Frame frame, Invocation call) {
    if (failures.isExcused(failure, frame)) {
      return lenient.enter(frame, call);
    }
    return switch (failures.remedy(failure, call)) {
      case EXECUTE -> admit(frame, call);
      case REDIRECT -> throw Redirect.serve(failures.pairing(), admit(frame, call), frame, call);
      case REPORT -> {
        failures.report(failure, call, null);
        yield new Role(body); // Nothing is owed to a call that broke its precondition.
      }
    };
  }

  @Override
  public void exit(Frame frame, Invocation call, Ending ending) {
    Object self = call.self();
    if (losesMonitor && self != null && !Thread.holdsLock(self)) {
      synchronized (self) {
        Failure failure = exit.test(call, ending, frame, 0);
        if (failure != null && !failures.isDoubtful(failure, ending)) {
          failedOnExit(failure, frame, call, ending);
        }
      }
      return;
    }
    Failure failure = exit.test(call, ending, frame, 0);
    if (failure != null) {
      failedOnExit(failure, frame, call, ending);
    }
  }

  /** Throws or logs, unless the failure is excused. */
  public void failedOnExit(Failure failure, Frame frame, Invocation call, Ending ending) {
    if (failures.isExcused(failure, frame)) {
      return;
    }
    // Postconditions come first, so the server's invariant may not have been looked at yet.
    boolean serverBroken =
        failure.blame() == Blame.HIERARCHY
            && lenient != this
            && failures.breaksServersInvariant(call);
    failures.report(serverBroken ? failure.blaming(Blame.SERVER) : failure, call, ending);
  }
}
