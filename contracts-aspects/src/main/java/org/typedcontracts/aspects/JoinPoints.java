package org.typedcontracts.aspects;

import java.util.Arrays;
import org.typedcontracts.runtime.v1.Clauses;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.eval.CallStack;
import org.typedcontracts.internal.eval.Calls;
import org.typedcontracts.internal.eval.Constructions;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Track;

/** Hands join points to the core, which knows nothing of AspectJ. Only advice calls it. */
public final class JoinPoints {
  private JoinPoints() {}

  /** This thread's track, or null if advice has nothing to do. */
  public static @Nullable Track track() {
    return CallStack.active();
  }

  /** At a call: the check to run there, or null if the body will run it. */
  public static @Nullable Check call(Track track, StaticPart joinPoint, Object receiver) {
    return Calls.call((CallStack) track, Sites.of(joinPoint), receiver);
  }

  /** At a method's body: the check to run around it. */
  public static Check body(Track track, StaticPart joinPoint, @Nullable Object self) {
    return Calls.body((CallStack) track, Sites.of(joinPoint), self);
  }

  /** Any number of arguments as the six that a check takes. */
  public static @Nullable Object[] spread(@Nullable Object[] arguments) {
    return Arrays.copyOf(arguments.length > Clauses.SPREAD ? new Object[] {arguments} : arguments, Clauses.SPREAD);
  }

  /** Before {@code super(...)}. */
  public static void beforeSuper(
      StaticPart joinPoint,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    CallStack stack = CallStack.active();
    if (stack != null) {
      Constructions.beforeSuper(stack, Sites.of(joinPoint), a, b, c, d, e, f);
    }
  }

  /** After {@code super(...)}. */
  public static void beginConstruction(StaticPart joinPoint, Object self) {
    CallStack stack = CallStack.active();
    if (stack != null) {
      Constructions.begin(stack, Sites.of(joinPoint), self);
    }
  }

  /** Before a constructor's body. */
  public static void beforeConstructorBody(
      StaticPart joinPoint,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    CallStack stack = CallStack.active();
    if (stack != null) {
      Constructions.beforeBody(stack, Sites.of(joinPoint), a, b, c, d, e, f);
    }
  }

  /** After a constructor's body has returned. */
  public static void afterConstructorBody(
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    CallStack stack = CallStack.active();
    if (stack != null) {
      Constructions.afterBody(stack, self, a, b, c, d, e, f);
    }
  }

  /** After the first constructor entered in a class has returned or thrown. */
  public static void endConstruction(Object self, boolean returned) {
    CallStack stack = CallStack.active();
    if (stack != null) {
      Constructions.end(stack, self, returned);
    }
  }
}
