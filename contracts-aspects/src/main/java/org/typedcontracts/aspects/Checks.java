package org.typedcontracts.aspects;

import org.aspectj.lang.JoinPoint.StaticPart;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.advice.AdvisedCalls;
import org.typedcontracts.internal.advice.Construction;
import org.typedcontracts.internal.call.ServerSite;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.runtime.v3.Companions;

/**
 * Hands join points to the core, which knows nothing of AspectJ. Only advice calls it. A join point
 * is null in the cases of {@link EarlySites}.
 */
public final class Checks {
  static {
    Companions.admitFromClassPath();
  }

  static final @Nullable Object[] NO_ARGUMENTS = {};

  /** Stands for the join point of a body that has none yet. */
  private static final Object EARLY = new Object();

  private Checks() {}

  /** At a body: the frame that needs the arguments, if there is one. */
  static @Nullable Frame open(@Nullable StaticPart joinPoint, @Nullable Object self) {
    CallStack stack = CallStack.current();
    return stack.isSuspended()
        ? null
        : AdvisedCalls.open(stack, Sites.of(joinPoint), opener(joinPoint), self);
  }

  /** The same at a call. */
  static @Nullable Frame openCall(@Nullable StaticPart joinPoint, @Nullable Object receiver) {
    return joinPoint == null ? null : open(joinPoint, receiver);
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
    if (Sites.of(joinPoint) instanceof ServerSite body) {
      body.allowSkipping();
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
