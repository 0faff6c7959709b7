package org.typedcontracts.aspects;

import org.aspectj.lang.JoinPoint.StaticPart;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.released.FormatOneCheck;
import org.typedcontracts.internal.released.FormatOneLevel;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Level;
import org.typedcontracts.runtime.v3.Companions;

/**
 * What advice of format 1 calls, from the copies in users' classes. Nothing here may be removed. It
 * has no shortcut to give, and sends every call through {@link FormatOneCheck}.
 */
public final class JoinPoints {
  static {
    Companions.admitFromClassPath();
  }

  private JoinPoints() {}

  /** False if a clause is running. */
  public static boolean mayBeActive() {
    return !CallStack.current().isSuspended();
  }

  /** The level of the call that is about to begin. */
  public static Level level() {
    return new FormatOneLevel(CallStack.current());
  }

  /** The same. */
  public static Level levelAtHand() {
    return level();
  }

  /** 0: the advice is to make no offer by itself. */
  public static int offer(@Nullable StaticPart joinPoint, @Nullable Object receiver) {
    return 0;
  }

  /** At a call: whether to ask for {@link #callSite}. */
  public static boolean checksAtCallSite(
      @Nullable StaticPart joinPoint, @Nullable Object receiver) {
    return joinPoint != null && receiver != null && mayBeActive();
  }

  /** At a call: the check to run around it. */
  public static Check callSite(Level level, StaticPart joinPoint, Object receiver) {
    return new FormatOneCheck(Sites.of(joinPoint), receiver);
  }

  /** Null: there is no shortcut. */
  public static @Nullable Check usual(@Nullable StaticPart joinPoint) {
    return null;
  }

  /** At a method's body: the check to run around it. */
  public static Check body(Level level, @Nullable StaticPart joinPoint, @Nullable Object self) {
    return new FormatOneCheck(Sites.of(joinPoint), self);
  }

  /** Before {@code super(...)}. */
  public static void beforeSuper(@Nullable StaticPart joinPoint, @Nullable Object... arguments) {
    Sites.construction(joinPoint).beforeSuper(arguments);
  }

  /** After {@code super(...)}. */
  public static void beginConstruction(@Nullable StaticPart joinPoint, Object self) {
    Sites.construction(joinPoint).begin(self);
  }

  /** Before a constructor's body. */
  public static void beforeConstructorBody(
      @Nullable StaticPart joinPoint, @Nullable Object... arguments) {
    Checks.beforeConstructorBody(joinPoint, arguments);
  }

  /** After a constructor's body has returned. */
  public static void afterConstructorBody(@Nullable StaticPart joinPoint, Object self) {
    Checks.afterConstructorBody(joinPoint, self);
  }

  /** After the first constructor entered in a class has returned or thrown. */
  public static void endConstruction(
      @Nullable StaticPart joinPoint, Object self, boolean returned) {
    Sites.construction(joinPoint).end(self, returned);
  }
}
