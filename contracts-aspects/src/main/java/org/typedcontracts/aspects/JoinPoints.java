package org.typedcontracts.aspects;

import org.aspectj.lang.JoinPoint.StaticPart;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.eval.CallStack;
import org.typedcontracts.internal.eval.CallStacks;
import org.typedcontracts.internal.eval.Calls;
import org.typedcontracts.internal.eval.Constructions;
import org.typedcontracts.internal.eval.Site;
import org.typedcontracts.internal.settings.Awake;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Level;

/**
 * Hands join points to the core, which knows nothing of AspectJ. Only advice calls it. A join point
 * is null in the cases of {@link EarlySites}.
 */
public final class JoinPoints {
  private JoinPoints() {}

  /** Whether checking is not dormant. To the JIT this is a constant. */
  public static boolean isAwake() {
    return Awake.get();
  }

  /** False if checking is dormant, and nearly always if a clause is running. */
  public static boolean mayBeActive() {
    if (!Awake.get()) {
      return false;
    }
    CallStack stack = CallStacks.atHand();
    return stack == null || !stack.isSuspended();
  }

  /** This thread's first level that is not open. */
  public static Level level() {
    return CallStack.current().level();
  }

  /** The same, or null if that takes more than a few loads. */
  public static @Nullable Level levelAtHand() {
    return CallStack.levelAtHand();
  }

  /** At a call: what to offer the body, or 0. */
  public static int offer(@Nullable StaticPart joinPoint, @Nullable Object receiver) {
    return joinPoint == null || receiver == null
        ? 0
        : Sites.of(joinPoint).offerTo(receiver.getClass());
  }

  /** At a call, after {@link #offer}: whether it has no woven body to check it. */
  public static boolean checksAtCallSite(
      @Nullable StaticPart joinPoint, @Nullable Object receiver) {
    return Awake.get()
        && joinPoint != null
        && receiver != null
        && Sites.of(joinPoint).mustCheck(receiver)
        && !CallStack.current().isSuspended();
  }

  /** At such a call: opens the level, and returns the check to run around the call. */
  public static Check callSite(Level level, StaticPart joinPoint, Object receiver) {
    return Calls.atCallSite(level, Sites.of(joinPoint), receiver);
  }

  /** At a call or a method's body: a check whose shortcuts may fit, or null. */
  public static @Nullable Check usual(@Nullable StaticPart joinPoint) {
    Site site = Sites.atHand(joinPoint);
    return site == null ? null : site.usualCheck();
  }

  /** At a method's body: the check to run around it. */
  public static Check body(Level level, @Nullable StaticPart joinPoint, @Nullable Object self) {
    return Calls.atBody(level, joinPoint == null ? EarlySites.method() : Sites.of(joinPoint), self);
  }

  /** Before {@code super(...)}. */
  public static void beforeSuper(
      @Nullable StaticPart joinPoint,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    CallStack stack = CallStack.current();
    if (!stack.isSuspended()) {
      Site site = joinPoint == null ? EarlySites.firstConstructor() : Sites.of(joinPoint);
      Constructions.beforeSuper(stack, site, a, b, c, d, e, f);
    }
  }

  /** After {@code super(...)}. */
  public static void beginConstruction(@Nullable StaticPart joinPoint, Object self) {
    CallStack stack = CallStack.current();
    // Loaded later, the settings could send checking to sleep, and the level would never be closed.
    GlobalSettings.get();
    if (Awake.get() && !stack.isSuspended()) {
      Constructions.begin(stack, construction(joinPoint), self);
    }
  }

  /** Whether it is worth boxing the arguments for {@link #beforeConstructorBody}. */
  public static boolean hasWorkBeforeBody(@Nullable StaticPart joinPoint) {
    return Awake.get() && (joinPoint == null || Sites.of(joinPoint).hasWorkBeforeBody());
  }

  /** Before a constructor's body. */
  public static void beforeConstructorBody(
      @Nullable StaticPart joinPoint,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    CallStack stack = CallStack.current();
    Site site = joinPoint == null ? EarlySites.constructorBody() : Sites.of(joinPoint);
    if (!stack.isSuspended() && site != null) {
      Constructions.beforeBody(stack, site, a, b, c, d, e, f);
    }
  }

  /** After a constructor's body has returned. */
  public static void afterConstructorBody(
      @Nullable StaticPart joinPoint,
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    CallStack stack = CallStack.current();
    Site site = joinPoint == null ? EarlySites.constructorBody() : Sites.of(joinPoint);
    if (!stack.isSuspended() && site != null) {
      Constructions.afterBody(stack, site, self, a, b, c, d, e, f);
    }
  }

  /** After the first constructor entered in a class has returned or thrown. */
  public static void endConstruction(
      @Nullable StaticPart joinPoint, Object self, boolean returned) {
    CallStack stack = CallStack.current();
    if (!stack.isSuspended()) {
      Constructions.end(stack, construction(joinPoint), self, returned);
    }
  }

  private static Site construction(@Nullable StaticPart joinPoint) {
    return joinPoint == null ? EarlySites.construction() : Sites.of(joinPoint);
  }
}
