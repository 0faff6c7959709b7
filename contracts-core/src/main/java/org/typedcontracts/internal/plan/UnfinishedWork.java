package org.typedcontracts.internal.plan;

import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.neighbours.CodeOrigins;
import org.typedcontracts.internal.neighbours.Excuse;
import org.typedcontracts.internal.neighbours.Fillers;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.JvmStack;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.internal.thread.UntrackedCalls;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Weaving;

/**
 * The last look before an invariant is reported. The call stack knows only what woven code told it;
 * the JVM's stack also shows objects that are being built or changed by other code. It does not
 * show receivers, so this goes by their class.
 */
public final class UnfinishedWork {
  private UnfinishedWork() {}

  /** Null unless the object of the top frame is in the middle of something on this thread. */
  public static @Nullable Excuse excuseFor(Pairing pairing, CallStack stack) {
    Object self = stack.top().self;
    boolean isCall = pairing.phase() == Phase.WHOLE;
    if (self == null || !(isCall || pairing.member() instanceof Constructor)) {
      return null;
    }
    if (stack.resting().include(self)) {
      return Excuse.WHOLE_CALL;
    }
    JvmStack real = JvmStack.now();
    Executable woven = pairing.wovenBody();
    MemberName body = woven == null ? null : MemberName.of(woven);
    List<StackWalker.StackFrame> callers = real.callersOf(body);
    Excuse filling =
        Fillers.excuseFor(self, woven != null ? woven : pairing.member(), callers, stack.resting());
    if (!isCall || (filling != null && filling.mayBreak())) {
      return filling;
    }
    // Not the server, which for super.m() is a supertype.
    Excuse own = ownWork(self.getClass(), body, callers, real, stack);
    return own != null ? own : filling;
  }

  private static @Nullable Excuse ownWork(
      Class<?> type,
      @Nullable MemberName body,
      List<StackWalker.StackFrame> allCallers,
      JvmStack real,
      CallStack stack) {
    List<StackWalker.StackFrame> callers =
        allCallers.stream()
            .filter(
                frame ->
                    !frame.getDeclaringClass().isHidden()
                        && !CodeOrigins.isReflection(frame.getDeclaringClass()))
            .toList();
    StackWalker.StackFrame caller = callers.isEmpty() ? null : callers.get(0);
    if ((caller != null && isInnerClass(caller.getDeclaringClass(), type))
        || isBeingCloned(type, callers)
        || isBeingBuilt(type, real)) {
      return Excuse.WHOLE_CALL;
    }
    if (caller != null && body != null && isPlainSuperclass(caller.getDeclaringClass(), type)) {
      return caller.getMethodName().equals(Types.CONSTRUCTOR)
          ? Excuse.WHOLE_CALL
          : Excuse.doubtful(warningOfPlainSuperclass(caller, body, type));
    }
    return UntrackedCalls.exist() && UntrackedCalls.mayBeOn(type, stack, body, real)
        ? Excuse.doubtful(
            "a call that began while checking was off may be at work on the object. Switch checking on between calls, or at the start.")
        : null;
  }

  private static String warningOfPlainSuperclass(
      StackWalker.StackFrame caller, MemberName body, Class<?> type) {
    return ("%1$s.%2$s made the call and may go on to mend the object, but %1$s is not @Contracted, so nobody checks that it does."
            + " Put @Contracted on %1$s, or let %3$s override the method that clients call. If all is well, put @SkipInvariants on %4$s.")
        .formatted(
            Text.name(caller.getDeclaringClass()),
            caller.getMethodName(),
            Text.name(type),
            body.name());
  }

  /** A superclass that is not woven calls an override in the middle of its own work. */
  private static boolean isPlainSuperclass(Class<?> caller, Class<?> type) {
    return !caller.isInterface() && caller.isAssignableFrom(type) && !Types.takesPart(caller);
  }

  /** Whether the caller's instances have an enclosing instance that may be the object. */
  private static boolean isInnerClass(Class<?> caller, Class<?> type) {
    Class<?> outer = caller.getEnclosingClass();
    Method maker = caller.getEnclosingMethod();
    return outer != null
        && !Modifier.isStatic(caller.getModifiers())
        && (maker == null || !Modifier.isStatic(maker.getModifiers()))
        && (outer.isAssignableFrom(type) || isInnerClass(outer, type));
  }

  /** Only the class's own code, and the JDK's, lies between the call and a {@code clone()}. */
  private static boolean isBeingCloned(Class<?> type, List<StackWalker.StackFrame> callers) {
    return callers.stream()
        .takeWhile(
            frame ->
                frame.getDeclaringClass().isAssignableFrom(type)
                    || frame.getDeclaringClass().getClassLoader() == null)
        .anyMatch(
            frame ->
                frame.getMethodName().equals("clone")
                    && frame.getDescriptor().startsWith("()")
                    && frame.getDeclaringClass().isAssignableFrom(type));
  }

  private static boolean isBeingBuilt(Class<?> server, JvmStack real) {
    boolean unwoven = false;
    for (StackWalker.StackFrame frame : real.frames()) {
      Class<?> owner = frame.getDeclaringClass();
      if (owner == ObjectInputStream.class && Serializable.class.isAssignableFrom(server)) {
        return true;
      }
      if (owner.isAssignableFrom(server) && frame.getMethodName().equals("<init>")) {
        unwoven |= !Weaving.isStamped(owner);
        if (unwoven && owner == server) {
          return true;
        }
      }
    }
    return false;
  }
}
