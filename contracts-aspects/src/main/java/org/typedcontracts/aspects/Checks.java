package org.typedcontracts.aspects;

import org.aspectj.lang.JoinPoint.StaticPart;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.call.AdvisedCalls;
import org.typedcontracts.internal.call.Construction;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.thread.CallStack;

/**
 * Hands join points to the core, which knows nothing of AspectJ. Only advice calls it. A join point
 * is null in the cases of {@link EarlySites}.
 */
public final class Checks {
  static final @Nullable Object[] NO_ARGUMENTS = Invocation.NO_ARGUMENTS;

  /** Stands for the join point of a body that has none yet. */
  private static final Object EARLY = new Object();

  private Checks() {}

  static boolean tracks() {
    return !AdvisedCalls.isDormant() && !CallStack.current().isSuspended();
  }

  /** False if the call must be {@linkplain #enter entered} with its arguments. */
  static boolean offers(@Nullable StaticPart joinPoint, @Nullable Object receiver) {
    if (joinPoint == null || AdvisedCalls.isDormant()) {
      return true;
    }
    CallStack stack = CallStack.current();
    return stack.isSuspended()
        || AdvisedCalls.offer(stack, Sites.of(joinPoint).site, joinPoint, receiver);
  }

  static boolean tracksBody(@Nullable StaticPart joinPoint, Object self) {
    if (AdvisedCalls.isDormant()) {
      AdvisedCalls.skip(Sites.of(joinPoint).site, self);
      return false;
    }
    return !CallStack.current().isSuspended();
  }

  static void enter(
      @Nullable StaticPart joinPoint, @Nullable Object self, @Nullable Object[] arguments) {
    Sites.Known known = Sites.of(joinPoint);
    AdvisedCalls.enter(
        CallStack.current(),
        known.site,
        opener(joinPoint),
        new Invocation(self, arguments, known.skippable));
  }

  static void returned(@Nullable StaticPart joinPoint, @Nullable Object result) {
    AdvisedCalls.returned(opener(joinPoint), result);
  }

  static void threw(@Nullable StaticPart joinPoint, Throwable thrown) {
    AdvisedCalls.threw(opener(joinPoint), thrown);
  }

  static void callReturned(@Nullable StaticPart joinPoint, @Nullable Object result) {
    if (joinPoint != null) {
      AdvisedCalls.returned(joinPoint, result);
    }
  }

  static void callThrew(@Nullable StaticPart joinPoint, Throwable thrown) {
    if (joinPoint != null) {
      AdvisedCalls.threw(joinPoint, thrown);
    }
  }

  /** Notes that around advice surrounds a body. That advice is copied into users' classes. */
  public static void maySkip(@Nullable StaticPart joinPoint) {
    Sites.Known known = Sites.of(joinPoint);
    if (!known.skippable) {
      known.skippable = true;
    }
  }

  static void beforeConstructorBody(@Nullable StaticPart joinPoint, @Nullable Object[] arguments) {
    Construction construction = Sites.constructorBody(joinPoint);
    if (construction != null) {
      construction.beforeBody(arguments);
    }
  }

  static void afterConstructorBody(@Nullable StaticPart joinPoint, Object self) {
    Construction construction = Sites.constructorBody(joinPoint);
    if (construction != null) {
      construction.afterBody(self);
    }
  }

  private static Object opener(@Nullable StaticPart joinPoint) {
    return joinPoint == null ? EARLY : joinPoint;
  }
}
