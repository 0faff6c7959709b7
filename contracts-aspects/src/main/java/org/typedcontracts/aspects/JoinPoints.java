package org.typedcontracts.aspects;

import java.util.Arrays;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.eval.CallStack;
import org.typedcontracts.internal.eval.Calls;
import org.typedcontracts.internal.eval.Constructions;
import org.typedcontracts.internal.eval.Site;
import org.typedcontracts.internal.settings.Awake;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Clauses;
import org.typedcontracts.runtime.v1.Track;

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

  /** Whether checking is not dormant, and no clause is running. */
  public static boolean isActive() {
    return Awake.get() && !CallStack.current().isSuspended();
  }

  /** Whether the call that has just been noted has no woven body to check it. */
  public static boolean checksAtCallSite() {
    return Awake.get() && CallStack.current().checksAtCallSite;
  }

  /** This thread's track, or null while a clause is running. */
  public static @Nullable Track track() {
    return unsuspended();
  }

  private static @Nullable CallStack unsuspended() {
    CallStack stack = CallStack.current();
    return stack.isSuspended() ? null : stack;
  }

  /** At a call: its site, or null if the site has nothing to tell the body. */
  public static @Nullable Object site(@Nullable StaticPart joinPoint, @Nullable Object receiver) {
    if (joinPoint == null || receiver == null) {
      return null;
    }
    Site site = Sites.of(joinPoint);
    return site.addsNothingFor(receiver.getClass()) ? null : site;
  }

  /** At a call: notes the client. */
  public static void call(Track track, Object site, Object receiver) {
    Calls.offer((CallStack) track, (Site) site, receiver);
  }

  /** At a call whose body is not woven: the check to run around it. */
  public static Check callSite(Track track, Object receiver) {
    return Calls.atCallSite((CallStack) track, receiver);
  }

  /** At a method's body: the check to run around it. */
  public static Check body(Track track, @Nullable StaticPart joinPoint, @Nullable Object self) {
    return Calls.atBody(
        (CallStack) track, joinPoint == null ? EarlySites.method() : Sites.of(joinPoint), self);
  }

  /** At a method's body: the check that its call site has left, if that is found at once. */
  public static @Nullable Check offered(Track track, @Nullable StaticPart joinPoint, Object self) {
    return joinPoint == null ? null : Calls.atKnownBody((CallStack) track, joinPoint, self);
  }

  /** Any number of arguments as the six that a check takes. */
  public static @Nullable Object[] spread(@Nullable Object[] arguments) {
    return Arrays.copyOf(
        arguments.length > Clauses.SPREAD ? new Object[] {arguments} : arguments, Clauses.SPREAD);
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
    CallStack stack = unsuspended();
    if (stack != null) {
      Constructions.beforeSuper(
          stack,
          joinPoint == null ? EarlySites.firstConstructor() : Sites.of(joinPoint),
          a,
          b,
          c,
          d,
          e,
          f);
    }
  }

  /** After {@code super(...)}. */
  public static void beginConstruction(@Nullable StaticPart joinPoint, Object self) {
    CallStack stack = unsuspended();
    if (stack != null) {
      Constructions.begin(
          stack, joinPoint == null ? EarlySites.construction() : Sites.of(joinPoint), self);
    }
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
    CallStack stack = unsuspended();
    Site site = joinPoint == null ? EarlySites.constructorBody() : Sites.of(joinPoint);
    if (stack != null && site != null) {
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
    CallStack stack = unsuspended();
    Site site = joinPoint == null ? EarlySites.constructorBody() : Sites.of(joinPoint);
    if (stack != null && site != null) {
      Constructions.afterBody(stack, site, self, a, b, c, d, e, f);
    }
  }

  /** After the first constructor entered in a class has returned or thrown. */
  public static void endConstruction(Object self, boolean returned) {
    CallStack stack = unsuspended();
    if (stack != null) {
      Constructions.end(stack, self, returned);
    }
  }
}
