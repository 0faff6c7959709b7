package org.typedcontracts.internal.eval;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.audit.Journal;
import org.typedcontracts.internal.settings.EntryRule;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Formula;
import org.typedcontracts.internal.view.Kind;

/**
 * Evaluates every declaration on a route once on entry and once on exit, and counts the call. What
 * a pattern of truths means is worked out the first time, by a {@link Judge}. Checking is suspended
 * throughout.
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
  record Entered(Pattern pattern, Counters counters, boolean excused, List<@Nullable Object> old) {}

  private final Route route;
  private final Rules rules;
  private final boolean invariants;
  private final Journal journal;
  private final List<Probe> onEntry = new ArrayList<>();
  private final List<Probe> onExit = new ArrayList<>();
  private final Formula serverPrecondition;

  /** What must hold before {@code contracts.unsafe} has a say. */
  private final Formula safeOtherwise;

  private final Map<Pattern, Counters> patterns = new ConcurrentHashMap<>();

  Auditor(Route route, Rules rules, boolean invariants, Journal journal) {
    this.route = route;
    this.rules = rules;
    this.invariants = invariants;
    this.journal = journal;
    journal.reach(route.server);
    journal.changed();
    Percolation formulas = route.percolation(invariants);
    serverPrecondition = formulas.pre(route.server);
    safeOtherwise = Formula.all(formulas.entryView(route.client), formulas.inv(route.server));
    boolean enters = route.part == Route.Part.WHOLE || route.part == Route.Part.CONSTRUCTOR_ENTRY;
    boolean exits = route.part != Route.Part.CONSTRUCTOR_ENTRY && !rules.entryOnly();
    for (Class<?> type : formulas.views().types()) {
      for (Kind kind : Kind.values()) {
        if ((kind != Kind.INVARIANT || invariants)
            && formulas.views().of(kind, type) instanceof Formula.Declared own
            && own.declaration().type() == type) {
          Probe probe = new Probe(own.declaration(), journal);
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
  @Nullable Entered enter(CallStack stack, Invocation call) {
    if (onEntry.isEmpty() && onExit.isEmpty()) {
      return null;
    }
    Map<Declaration, Failure> failures = new HashMap<>();
    for (Probe probe : onEntry) {
      note(failures, probe.test(call, null, null));
    }
    boolean excused = excuseInvariants(stack, failures);
    Truths truths = Truths.atEntry(clausesOf(failures));
    Pattern pattern = new Pattern(truths, false, isTolerated(call, truths));
    Counters counters = count(pattern, call, failures, null);
    if (rules.entryOnly()) {
      return null;
    }
    List<@Nullable Object> old = new ArrayList<>(onExit.size());
    for (Probe probe : onExit) {
      old.add(probe.capture(call));
    }
    return new Entered(pattern, counters, excused, old);
  }

  /** Moves the call from the outcome that it had on entry to its final one. */
  void exit(CallStack stack, Invocation call, Entered entered, @Nullable Object outcome) {
    Map<Declaration, Failure> failures = new HashMap<>();
    for (int i = 0; i < onExit.size(); i++) {
      Probe probe = onExit.get(i);
      if (!entered.excused() || probe.declaration.kind() != Kind.INVARIANT) {
        note(failures, probe.test(call, entered.old().get(i), outcome));
      }
    }
    excuseInvariants(stack, failures);
    Truths truths = new Truths(clausesOf(failures), entered.pattern().truths().now());
    count(new Pattern(truths, true, entered.pattern().tolerated()), call, failures, outcome);
    LongAdder unfinished = entered.counters().calls();
    if (unfinished != null) {
      unfinished.decrement();
      journal.changed();
    }
  }

  private Counters count(
      Pattern pattern,
      Invocation call,
      Map<Declaration, Failure> failures,
      @Nullable Object outcome) {
    Counters counters = patterns.get(pattern);
    if (counters == null) {
      counters = judge(pattern, call, failures, outcome);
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

  private Counters judge(
      Pattern pattern,
      Invocation call,
      Map<Declaration, Failure> failures,
      @Nullable Object outcome) {
    // A constructor's own clauses are the same under every policy, and count for coverage only.
    if (route.part == Route.Part.CONSTRUCTOR_ENTRY || route.part == Route.Part.CONSTRUCTOR_EXIT) {
      return new Counters(null, List.of());
    }
    Judge judge = new Judge(route, rules, route.percolation(invariants), pattern);
    List<LongAdder> findings = new ArrayList<>();
    // Not a stream, whose frames would be taken for the example's call site.
    for (Diagnosis.Fault fault : judge.faults()) {
      findings.add(
          journal.sightings(
              judge.finding(fault), () -> judge.example(fault, call, failures, outcome)));
    }
    return new Counters(journal.calls(judge.outcome()), findings);
  }

  /** As a real check does for an object that unwoven code is still building. */
  private boolean excuseInvariants(CallStack stack, Map<Declaration, Failure> failures) {
    return !failures.isEmpty()
        && route.member instanceof Method
        && failures.keySet().stream().anyMatch(failed -> failed.kind() == Kind.INVARIANT)
        && UntrackedCalls.mayBeInside(route.server, stack)
        && failures.keySet().removeIf(failed -> failed.kind() == Kind.INVARIANT);
  }

  private boolean isTolerated(Invocation call, Truths truths) {
    if (truths.now().isEmpty() || rules.entry() != EntryRule.CLIENT_CONFORMING) {
      return false;
    }
    return switch (rules.unsafe()) {
      case REJECT -> false;
      case EXECUTE -> isUnsafe(truths);
      case REDIRECT -> isUnsafe(truths) && route.clientImplementation() != null;
      case FRAME ->
          isUnsafe(truths) && new ClassFrame(route.client, call).excuses(serverPrecondition);
    };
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
