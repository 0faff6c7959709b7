package org.typedcontracts.internal.eval;

import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.audit.Journal;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.settings.Unsafe;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Level;

/**
 * Runs the checks that a call would have without an audit, and lets an {@link Auditor} watch. The
 * real check goes first, so that it sees what it would have seen alone, and nothing that the audit
 * throws gets out.
 */
final class AuditCheck extends Check {
  private record Pending(Check check, @Nullable Object old, Auditor.@Nullable Entered entered) {}

  private final Route route;
  private final Rules rules;
  private final boolean invariants;
  private final Plan enforced;
  private final @Nullable Plan lenient;
  private final @Nullable Mocks mocks;

  /** Made on first use, where checking is suspended and a failure is contained. */
  private volatile @Nullable Auditor auditor;

  AuditCheck(Route route, Rules rules, boolean invariants, @Nullable Plan lenient) {
    this.lenient = lenient;
    this.route = route;
    this.rules = rules;
    this.invariants = invariants;
    this.enforced = new Plan(route, rules.beneathAudit(), invariants);
    this.mocks = Mocks.visibleFrom(route.server);
  }

  @Override
  public Check open(Level level, @Nullable Object self) {
    StackLevel own = (StackLevel) level;
    own.open(self);
    return lenient != null && own.isReentered() ? lenient.check() : this;
  }

  @Override
  public @Nullable Object enter(
      Level level,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    if (ThreadLocalRandom.current().nextDouble() >= rules.sample()
        || (mocks != null && self != null && mocks.isMock(self))) {
      return null;
    }
    CallStack stack = (CallStack) level.track;
    Invocation call = new Invocation(self, a, b, c, d, e, f);
    // A redirected call is over, and the object changed, when the real check returns.
    boolean watchFirst = rules.unsafe() == Unsafe.REDIRECT;
    Auditor.Entered entered = watchFirst ? watchEntry(stack, call) : null;
    Check check = enforced.check();
    Object old;
    try {
      old = check.enter(level, self, a, b, c, d, e, f);
    } finally {
      if (!watchFirst) {
        entered = watchEntry(stack, call);
      }
    }
    return old instanceof Served ? old : new Pending(check, old, entered);
  }

  @Override
  public void exit(
      Level level,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object outcome) {
    if (old instanceof Pending pending) {
      try {
        pending.check().exit(level, self, a, b, c, d, e, f, pending.old(), outcome);
      } finally {
        watchExit(
            (CallStack) level.track, new Invocation(self, a, b, c, d, e, f), pending, outcome);
      }
    }
  }

  private Auditor.@Nullable Entered watchEntry(CallStack stack, Invocation call) {
    stack.suspended = true;
    try {
      return auditor().enter(stack, call);
    } catch (Throwable problem) {
      giveUp(problem);
      return null;
    } finally {
      stack.suspended = false;
    }
  }

  private void watchExit(
      CallStack stack, Invocation call, Pending pending, @Nullable Object outcome) {
    Auditor.Entered entered = pending.entered();
    if (entered == null) {
      return;
    }
    stack.suspended = true;
    try {
      auditor().exit(stack, call, entered, outcome);
    } catch (Throwable problem) {
      giveUp(problem);
    } finally {
      stack.suspended = false;
    }
  }

  private Auditor auditor() {
    Auditor known = auditor;
    if (known == null) {
      known = new Auditor(route, rules, invariants, journal());
      auditor = known;
    }
    return known;
  }

  private Journal journal() {
    return Journal.of(Objects.requireNonNull(rules.audit()));
  }

  /** Names only the class of the problem, whose message may hold values and differ each time. */
  private void giveUp(Throwable problem) {
    try {
      journal()
          .notice(
              "Some calls of "
                  + Text.name(route.member.getDeclaringClass(), route.member)
                  + " were not fully audited: loading or evaluating a clause threw "
                  + problem.getClass().getName()
                  + ".");
    } catch (Throwable noRoom) {
      // Out of stack or memory. The call matters more than the notice.
    }
  }
}
