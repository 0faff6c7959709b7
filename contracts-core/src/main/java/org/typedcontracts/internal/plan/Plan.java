package org.typedcontracts.internal.plan;

import java.util.List;
import java.util.Objects;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.neighbours.Excuse;
import org.typedcontracts.internal.policy.Demand;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Percolation;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.view.Formula;

/**
 * What is checked on one pairing under one set of rules.
 *
 * @param slots how many old values a call needs room for
 * @param losesMonitor as the pairing says
 * @param hasInvariants whether this plan is for a method, and may check invariants around it
 */
public record Plan(
    Extent extent,
    Condition onEntry,
    Condition onExit,
    int slots,
    boolean losesMonitor,
    boolean hasInvariants,
    Failures failures)
    implements Duty {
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
    Extent extent =
        new Extent(
            pairing.wovenBody(),
            entry != Conditions.TRUE,
            exit != Conditions.TRUE,
            conditions.readValues());
    return new Plan(
        extent,
        entry,
        exit,
        conditions.slots(),
        pairing.losesMonitor(),
        invariants && pairing.phase() == Phase.WHOLE,
        new Failures(pairing, rules));
  }

  @Override
  public Duty enter(Frame frame) {
    Failure failure = onEntry.test(frame, frame, 0);
    return failure == null ? admit(frame) : failedOnEntry(failure, frame);
  }

  private Plan admit(Frame frame) {
    if (slots > 0) {
      frame.reserve(slots);
      onExit.capture(frame, frame, 0);
    }
    return this;
  }

  private Duty failedOnEntry(Failure failure, Frame frame) {
    Excuse excuse = failures.excuseFor(failure, frame);
    if (excuse != null) {
      Plan without = failures.planWithoutInvariants();
      Duty owed = without.enter(frame);
      if (excuse.coversExit() || owed != without) {
        return owed;
      }
      frame.forget(); // This plan keeps its old values in other slots.
      return admit(frame);
    }
    return switch (failures.remedy(failure, frame)) {
      case EXECUTE -> admit(frame);
      case REDIRECT -> throw Redirect.serve(failures.pairing(), admit(frame), frame);
      case REPORT -> {
        failures.report(failure, frame, false);
        yield new Unchecked(
            extent.body()); // Nothing is owed to a call that broke its precondition.
      }
    };
  }

  @Override
  public void exit(Frame frame) {
    if (losesMonitor && !Thread.holdsLock(frame.self)) {
      exitAfterOtherThreads(frame);
      return;
    }
    Failure failure = onExit.test(frame, frame, 0);
    if (failure != null) {
      failedOnExit(failure, frame);
    }
  }

  /** The body has let go of its monitor, so another thread may have changed the object. */
  private void exitAfterOtherThreads(Frame frame) {
    synchronized (Objects.requireNonNull(frame.self)) {
      Failure failure = onExit.test(frame, frame, 0);
      if (failure != null && !failures.isDoubtful(failure, frame)) {
        failedOnExit(failure, frame);
      }
    }
  }

  private void failedOnExit(Failure failure, Frame frame) {
    if (failures.isExcusedOnExit(failure, frame)) {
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
