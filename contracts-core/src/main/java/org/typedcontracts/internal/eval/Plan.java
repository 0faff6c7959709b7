package org.typedcontracts.internal.eval;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.report.Breach;
import org.typedcontracts.internal.report.ShownParts;
import org.typedcontracts.internal.report.Violations;
import org.typedcontracts.internal.settings.EntryRule;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.settings.Unsafe;
import org.typedcontracts.internal.view.Formula;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Level;
import org.typedcontracts.runtime.v1.Thrown;

/** What is checked on one route under one set of rules, and what happens when that fails. */
final class Plan {
  /** Stands for the old values of a call whose exit is not checked. */
  static final Object UNCHECKED = new Object();

  /** Below the JIT's threshold for profiling, so that advice mostly sees the specialized check. */
  private static final int CALLS_BEFORE_SPECIALIZING = 100;

  private static final int SPECIALIZED = Integer.MIN_VALUE;

  /** Stands for the old values of a call that another check has taken over. */
  record Handover(Check check, @Nullable Object old) {}

  final Route route;
  final Rules rules;

  /** The plan for an object that is inside a checked call; null if that makes no difference. */
  final @Nullable Plan withoutInvariants;

  /**
   * The settings that these rules were last derived from. Any value that a race leaves is right.
   */
  @Nullable Settings validFor;

  private final Steps steps;
  private final @Nullable Mocks mocks;

  // Races on these two lose a count or specialize twice, and every check is safe to publish.
  private Check check;
  private int callsLeft;

  Plan(Route route, Rules rules, boolean invariants) {
    this.route = route;
    this.rules = rules;
    // An audited plan checks nothing itself: its AuditCheck has a plan for that.
    boolean audited = rules.audit() != null;
    boolean idle = audited || !rules.checks();
    Percolation formulas = route.percolation(invariants);
    boolean exitOnly =
        route.part == Route.Part.CONSTRUCTOR_EXIT || route.part == Route.Part.END_OF_CONSTRUCTION;
    boolean entryOnly = route.part == Route.Part.CONSTRUCTOR_ENTRY;
    List<Demand> onEntry = idle || exitOnly ? List.of() : formulas.onEntry(rules.entry());
    List<Demand> onExit = idle || entryOnly ? List.of() : formulas.onExit(rules.exit());
    // What is sure to have held on entry: the client's side at least, if it was checked at all.
    Formula settled =
        !idle && (exitOnly || toleratesUnsafe())
            ? formulas.entryView(route.client)
            : Demand.conjunction(onEntry);
    Condition entry = Conditions.of(onEntry);
    Condition exit =
        Conditions.of(
            onExit.stream()
                .map(
                    demand -> new Demand(demand.formula().withGuardsGiven(settled), demand.blame()))
                .toList());
    boolean hasInvariants = audited ? invariants : !idle && !formulas.everyInvariant().isTrue();
    withoutInvariants = hasInvariants ? new Plan(route, rules, false) : null;
    mocks = idle ? null : Mocks.visibleFrom(route.server);
    steps =
        new Steps(
            this,
            Modifier.isStatic(route.member.getModifiers()) ? null : route.server,
            route.number,
            route.isOwn,
            withoutInvariants,
            isWatched(route),
            audited || mocks != null || rules.sample() < 1,
            entry,
            exit,
            exit.captures);
    check =
        audited
            ? new AuditCheck(route, rules, invariants, withoutInvariants)
            : new DirectCheck(steps);
    callsLeft = audited ? 0 : CALLS_BEFORE_SPECIALIZING;
  }

  /** Whether the server has an invariant under any policy, on any of its methods. */
  private static boolean isWatched(Route route) {
    return Types.downTo(route.server).stream()
        .anyMatch(type -> !Kind.INVARIANT.writtenOn(type).isEmpty());
  }

  /** The check for one call. */
  Check check() {
    int left = callsLeft;
    if (left == 1) {
      specialize();
    } else if (left > 0) {
      callsLeft = left - 1;
    }
    return check;
  }

  private void specialize() {
    Steps own = steps.specialized();
    check = PrivateCopies.holding(List.of(own), Check.class, new DirectCheck(own), own);
    callsLeft = SPECIALIZED;
  }

  /** Whether {@link #check} will stay as it is. */
  boolean isSpecialized() {
    return callsLeft == SPECIALIZED;
  }

  /** Checks a step of a construction that needs nothing from an earlier moment. */
  void checkExit(
      Level level,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    Check now = check();
    Object old = steps.selective() ? now.enter(level, self, a, b, c, d, e, f) : null;
    now.exit(level, self, a, b, c, d, e, f, old, null);
  }

  /** Whether this call is outside the sample, or its receiver a mock. */
  boolean skips(@Nullable Object self) {
    return ThreadLocalRandom.current().nextDouble() >= rules.sample()
        || (mocks != null && self != null && mocks.isMock(self));
  }

  /** Throws, or returns what {@link Check#enter} should. */
  @Nullable Object failedOnEntry(StackLevel level, Invocation call, Failure failure) {
    CallStack stack = level.stack();
    if (withoutInvariants != null && isExcused(stack, failure)) {
      Check lenient = withoutInvariants.check();
      Object old = call.enter(lenient, level);
      return old instanceof Check.Served ? old : new Handover(lenient, old);
    }
    boolean unsafe =
        toleratesUnsafe()
            && failure.blame() == Blame.HIERARCHY
            && failure.declaration().kind() == Kind.PRE;
    MethodHandle detour =
        unsafe && rules.unsafe() == Unsafe.REDIRECT ? route.clientImplementation() : null;
    Object old;
    stack.suspended = true;
    try {
      if (detour == null && !(unsafe && runsAnyway(call))) {
        report(call, failure, false, null);
        return UNCHECKED; // Nothing is owed to a call that broke its precondition.
      }
      old = call.capture(steps.exit());
    } finally {
      stack.suspended = false;
    }
    return detour == null ? old : redirect(level, call, detour, old);
  }

  /** Throws or logs, unless the failure is excused. Checking is suspended. */
  void failedOnExit(CallStack stack, Invocation call, Failure failure, @Nullable Object outcome) {
    if (isExcused(stack, failure)) {
      return;
    }
    // Postconditions come first, so the server's invariant may not have been looked at yet.
    boolean serverBroken =
        failure.blame() == Blame.HIERARCHY
            && withoutInvariants != null
            && call.test(
                    Conditions.of(route.percolation(true).inv(route.server), Blame.SERVER),
                    null,
                    null)
                != null;
    report(call, serverBroken ? failure.blaming(Blame.SERVER) : failure, true, outcome);
  }

  private boolean isExcused(CallStack stack, Failure failure) {
    return failure.declaration().kind() == Kind.INVARIANT
        && route.member instanceof Method
        && UntrackedCalls.mayBeInside(route.server, stack);
  }

  private boolean toleratesUnsafe() {
    return rules.entry() == EntryRule.CLIENT_CONFORMING && rules.unsafe() != Unsafe.REJECT;
  }

  private boolean runsAnyway(Invocation call) {
    return rules.unsafe() == Unsafe.EXECUTE
        || (rules.unsafe() == Unsafe.FRAME
            && new ClassFrame(route.client, call).excuses(route.serverPrecondition()));
  }

  private Check.Served redirect(
      Level level, Invocation call, MethodHandle detour, @Nullable Object old) {
    Object result;
    try {
      result =
          detour
              .bindTo(call.self())
              .invokeWithArguments(call.arguments(route.member.getParameterCount()));
    } catch (Throwable thrown) {
      if (thrown instanceof Exception exception) {
        call.exit(check, level, old, new Thrown(exception));
      }
      throw Access.rethrow(thrown);
    }
    call.exit(check, level, old, result);
    return new Check.Served(result);
  }

  private void report(Invocation call, Failure failure, boolean onExit, @Nullable Object outcome) {
    Exception thrown = outcome instanceof Thrown left ? left.exception() : null;
    Breach breach =
        new Breach(
            failure.declaration(),
            failure.miss(),
            failure.blame(),
            onExit,
            route.client,
            route.server,
            route.member,
            thrown);
    Violations.deliver(
        breach,
        rules,
        route.checksItself,
        () -> call.explain(failure, outcome, new ShownParts()).shown());
  }
}
