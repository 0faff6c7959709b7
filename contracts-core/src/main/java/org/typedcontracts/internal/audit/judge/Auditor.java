package org.typedcontracts.internal.audit.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.audit.store.Journal;
import org.typedcontracts.internal.neighbours.Excuse;
import org.typedcontracts.internal.plan.Conditions;
import org.typedcontracts.internal.plan.Failure;
import org.typedcontracts.internal.plan.Remedy;
import org.typedcontracts.internal.plan.UnfinishedWork;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Percolation;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Formula;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v2.Olds;

/**
 * Evaluates every declaration of a pairing once on entry and once on exit, and counts the call.
 * What a pattern of truths means is worked out the first time, by a {@link Judge}. Checking is
 * suspended throughout.
 */
final class Auditor {
  /** A deep hierarchy has more patterns than are worth keeping; the rest are judged each time. */
  private static final int MAX_PATTERNS = 256;

  /**
   * All that a call's verdicts depend on.
   *
   * @param tolerated whether {@code contracts.unsafe} let the call past the server's precondition
   */
  record Pattern(Truths truths, boolean onExit, boolean tolerated) {}

  /** The counters that a pattern adds to. */
  record Counters(@Nullable LongAdder calls, List<LongAdder> findings) {}

  /** What the exit needs to know of the entry. */
  record Entered(Pattern pattern, Counters counters, boolean excused, Olds olds) {}

  private final Pairing pairing;
  private final Rules rules;
  private final boolean invariants;
  private final Journal journal;
  private final List<Probe> onEntry = new ArrayList<>();
  private final List<Probe> onExit = new ArrayList<>();
  private final Conditions conditions = new Conditions();
  private final Formula serverPrecondition;

  /** What must hold before {@code contracts.unsafe} has a say. */
  private final Formula safeOtherwise;

  private final Map<Pattern, Counters> patterns = new ConcurrentHashMap<>();

  Auditor(Pairing pairing, Rules rules, boolean invariants, Journal journal) {
    this.pairing = pairing;
    this.rules = rules;
    this.invariants = invariants;
    this.journal = journal;
    journal.reach(pairing.outside(), pairing.server());
    journal.changed();
    Percolation formulas = pairing.percolation(invariants);
    serverPrecondition = formulas.pre(pairing.server());
    safeOtherwise =
        Formula.all(formulas.entryView(pairing.client()), formulas.inv(pairing.server()));
    boolean enters = pairing.phase().hasEntry();
    boolean exits = pairing.phase().hasExit() && !rules.entryOnly();
    for (Class<?> type : formulas.views().types()) {
      for (Kind kind : Kind.values()) {
        for (Declaration own :
            kind != Kind.INVARIANT || invariants
                ? formulas.views().declared(kind, type)
                : List.<Declaration>of()) {
          Probe probe = new Probe(own, conditions, journal);
          if (enters && (kind == Kind.PRE || kind == Kind.INVARIANT)) {
            onEntry.add(probe);
          }
          if (exits && kind != Kind.PRE) {
            onExit.add(probe);
          }
        }
      }
    }
  }

  /** Counts the call at once, since it may never end. Null if the exit is of no interest. */
  @Nullable Entered enter(Frame frame) {
    if (onEntry.isEmpty() && onExit.isEmpty()) {
      return null;
    }
    Map<Declaration, Failure> failures = new HashMap<>();
    Olds olds = new Olds(conditions.slots());
    for (Probe probe : onEntry) {
      note(failures, probe.test(frame, olds));
    }
    Excuse excuse = excuseInvariants(frame.stack, failures, false);
    boolean excused = excuse != null && excuse.coversExit();
    Truths truths = Truths.atEntry(clausesOf(failures));
    Pattern pattern = new Pattern(truths, false, isTolerated(frame, truths));
    Counters counters = count(pattern, frame, failures);
    return rules.entryOnly() ? null : new Entered(pattern, counters, excused, olds);
  }

  /** Keeps the old values. Its only {@code Exception} is one that preempts the call. */
  void capture(Frame frame, Entered entered) {
    for (Probe probe : onExit) {
      probe.capture(frame, entered.olds());
    }
  }

  /** Moves the call from the outcome that it had on entry to its final one. */
  void exit(Frame frame, Entered entered) {
    Map<Declaration, Failure> failures = new HashMap<>();
    for (Probe probe : onExit) {
      if (!entered.excused() || probe.declaration.kind() != Kind.INVARIANT) {
        note(failures, probe.test(frame, entered.olds()));
      }
    }
    excuseInvariants(frame.stack, failures, true);
    Truths truths = new Truths(clausesOf(failures), entered.pattern().truths().now());
    count(new Pattern(truths, true, entered.pattern().tolerated()), frame, failures);
    LongAdder unfinished = entered.counters().calls();
    if (unfinished != null) {
      unfinished.decrement();
      journal.changed();
    }
  }

  private Counters count(Pattern pattern, Frame frame, Map<Declaration, Failure> failures) {
    Counters counters = patterns.get(pattern);
    if (counters == null) {
      counters = judge(pattern, frame, failures);
      if (patterns.size() < MAX_PATTERNS) {
        patterns.put(pattern, counters);
      }
    }
    if (counters.calls() != null) {
      counters.calls().increment();
    }
    counters.findings().forEach(LongAdder::increment);
    journal.changed();
    return counters;
  }

  private Counters judge(Pattern pattern, Frame frame, Map<Declaration, Failure> failures) {
    // A constructor's own clauses are the same under every policy, and count for coverage only.
    if (pairing.phase() == Phase.CONSTRUCTOR_ENTRY || pairing.phase() == Phase.CONSTRUCTOR_EXIT) {
      return new Counters(null, List.of());
    }
    Judge judge = new Judge(pairing, rules, pairing.percolation(invariants), pattern);
    List<LongAdder> findings = new ArrayList<>();
    // Not a stream, whose frames would be taken for the example's call site.
    for (Diagnosis.Fault fault : judge.faults()) {
      findings.add(
          journal.sightings(judge.finding(fault), () -> judge.example(fault, frame, failures)));
    }
    return new Counters(journal.calls(judge.outcome()), findings);
  }

  /** As a real check does for an object that unwoven code is still building. */
  private @Nullable Excuse excuseInvariants(
      CallStack stack, Map<Declaration, Failure> failures, boolean onExit) {
    Excuse excuse =
        !failures.isEmpty()
                && failures.keySet().stream().anyMatch(failed -> failed.kind() == Kind.INVARIANT)
            ? UnfinishedWork.excuseFor(pairing, stack)
            : null;
    if (excuse != null && (!onExit || excuse.mayBreak())) {
      failures.keySet().removeIf(failed -> failed.kind() == Kind.INVARIANT);
    }
    return excuse;
  }

  private boolean isTolerated(Frame frame, Truths truths) {
    return !truths.now().isEmpty()
        && isUnsafe(truths)
        && Remedy.forUnsafe(pairing, rules, frame) != Remedy.REPORT;
  }

  private boolean isUnsafe(Truths truths) {
    return truths.holds(safeOtherwise) && !truths.holds(serverPrecondition);
  }

  private static void note(Map<Declaration, Failure> failures, @Nullable Failure failure) {
    if (failure != null) {
      failures.put(failure.declaration(), failure);
    }
  }

  /** Drops the old values and exceptions, which a kept pattern must not hold on to. */
  private static Map<Declaration, Integer> clausesOf(Map<Declaration, Failure> failures) {
    if (failures.isEmpty()) {
      return Map.of();
    }
    Map<Declaration, Integer> clauses = new HashMap<>();
    failures.forEach((declaration, failure) -> clauses.put(declaration, failure.miss().clause()));
    return clauses;
  }
}
