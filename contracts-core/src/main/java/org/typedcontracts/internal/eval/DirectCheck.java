package org.typedcontracts.internal.eval;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Level;

/**
 * The path of a call that passes. Everything else is its plan's business.
 *
 * <p>The tests of {@link #offerTo}, {@link #admit} and {@link #open} stand here and not in shared
 * methods, because a private copy has its own branch profile: the JIT leaves out what never happens
 * to this plan.
 */
final class DirectCheck extends Check {
  /**
   * In a private copy of this class its steps, which makes their whole tree constant; else null.
   */
  private static final @Nullable Steps CONSTANT =
      PrivateCopies.constant(MethodHandles.lookup(), 0, Steps.class);

  private final Steps own;

  DirectCheck(Steps steps) {
    this.own = steps;
  }

  private Steps steps() {
    return CONSTANT != null ? CONSTANT : own;
  }

  @Override
  public int offerTo(@Nullable Object receiver) {
    Steps steps = steps();
    if (receiver == null || receiver.getClass() != steps.server()) {
      return -1;
    }
    return steps.own() && !ProxyCalls.areInUse() ? 0 : steps.number();
  }

  @Override
  public @Nullable Level admit(@Nullable Object self) {
    Steps steps = steps();
    // The volatile read comes first, since the JIT reuses no load across it.
    if (!GlobalSettings.are(steps.plan().validFor)
        || (self != null && self.getClass() != steps.server())) {
      return null;
    }
    CallStack stack = CallStacks.atHand();
    if (stack == null || stack.suspended || stack.override != null) {
      return null;
    }
    Level level = stack.knownLevel(stack.depth);
    if (level == null) {
      return null;
    }
    if (level.offer == steps.number()) {
      return level.object == self ? level : null;
    }
    return steps.own() && level.offer == 0 && !stack.hasUsedProxy ? level : null;
  }

  @Override
  public Check open(Level track, @Nullable Object self) {
    Steps steps = steps();
    StackLevel level = (StackLevel) track;
    // The store is costly. It is spared if no invariant can be suspended and no offer need be
    // hidden.
    if (level.object != self
        && (steps.watched()
            || level.object != null
            || level.stack().hasUsedProxy
            || (self != null && self.getClass() != steps.server()))) {
      level.object = self;
    }
    level.open();
    Plan lenient = steps.lenient();
    return lenient != null && level.below != null && level.isReentered() ? lenient.check() : this;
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
    Steps steps = steps();
    if (steps.selective() && steps.plan().skips(self)) {
      return Plan.UNCHECKED;
    }
    CallStack stack = (CallStack) level.track;
    Failure failure;
    stack.suspended = true;
    try {
      failure = steps.entry().test(self, a, b, c, d, e, f, null, null);
      if (failure == null) {
        return steps.captures()
            ? steps.exit().capture(self, a, b, c, d, e, f, (StackLevel) level)
            : null;
      }
    } finally {
      stack.suspended = false;
    }
    return steps
        .plan()
        .failedOnEntry((StackLevel) level, new Invocation(self, a, b, c, d, e, f), failure);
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
    Steps steps = steps();
    if (steps.exit() == Condition.TRUE || old == Plan.UNCHECKED) {
      return;
    }
    if (old instanceof Plan.Handover handover) {
      handover.check().exit(level, self, a, b, c, d, e, f, handover.old(), outcome);
      return;
    }
    CallStack stack = (CallStack) level.track;
    stack.suspended = true;
    try {
      Failure failure = steps.exit().test(self, a, b, c, d, e, f, old, outcome);
      if (failure != null) {
        steps.plan().failedOnExit(stack, new Invocation(self, a, b, c, d, e, f), failure, outcome);
      }
    } finally {
      stack.suspended = false;
    }
  }
}
