package org.typedcontracts.internal.eval;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Track;

/** The path of a call that passes. Everything else is its plan's business. */
final class DirectCheck extends Check {
  /**
   * In a private copy of this class its steps, which makes their whole tree constant; else null.
   */
  private static final @Nullable Steps CONSTANT =
      PrivateCopies.constant(MethodHandles.lookup(), Steps.class);

  private final Plan plan;
  private final Steps own;

  DirectCheck(Plan plan, Steps steps) {
    this.plan = plan;
    this.own = steps;
  }

  private Steps steps() {
    return CONSTANT != null ? CONSTANT : own;
  }

  @Override
  public @Nullable Object enter(
      Track track,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    Steps steps = steps();
    if (steps.selective() && plan.skips(self)) {
      return Plan.UNCHECKED;
    }
    CallStack stack = (CallStack) track;
    Failure failure;
    stack.suspended = true;
    try {
      failure = steps.entry().test(self, a, b, c, d, e, f, null, null);
      if (failure == null) {
        return steps.captures() ? steps.exit().capture(self, a, b, c, d, e, f) : null;
      }
    } finally {
      stack.suspended = false;
    }
    return plan.failedOnEntry(stack, new Invocation(self, a, b, c, d, e, f), failure);
  }

  @Override
  public void exit(
      Track track,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object result) {
    Condition exit = steps().exit();
    if (exit == Condition.TRUE || old == Plan.UNCHECKED) {
      return;
    }
    CallStack stack = (CallStack) track;
    if (old instanceof Plan.Handover handover) {
      handover.check().exit(track, self, a, b, c, d, e, f, handover.old(), result);
      return;
    }
    stack.suspended = true;
    try {
      Failure failure = exit.test(self, a, b, c, d, e, f, old, result);
      if (failure != null) {
        plan.failedOnExit(stack, new Invocation(self, a, b, c, d, e, f), failure, result);
      }
    } finally {
      stack.suspended = false;
    }
  }

  @Override
  public void threw(
      Track track,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      Exception thrown) {
    exit(track, self, a, b, c, d, e, f, old, new Thrown(thrown));
  }
}
