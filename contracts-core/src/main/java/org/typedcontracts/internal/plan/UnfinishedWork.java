package org.typedcontracts.internal.plan;

import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.neighbours.Fillers;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.report.Trace;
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

  /** Whether the object of the top frame is in the middle of something on this thread. */
  public static boolean mayBeOn(Pairing pairing, CallStack stack) {
    Object self = stack.top().self;
    boolean isCall = pairing.phase() == Phase.WHOLE;
    if (self == null
        || !(isCall || (pairing.member() instanceof Constructor<?> made && leavesRoom(made)))) {
      return false;
    }
    if (stack.resting().include(self)) {
      return true;
    }
    JvmStack real = JvmStack.now();
    Executable woven = pairing.wovenBody();
    MemberName body = woven == null ? null : MemberName.of(woven);
    List<StackWalker.StackFrame> callers = callers(body, real);
    // Not the server, which for super.m() is a supertype.
    Class<?> type = self.getClass();
    List<StackWalker.StackFrame> outside =
        callers.stream().dropWhile(frame -> isPrivateMethodOf(type, frame)).toList();
    // The second is for a parent's setter that completes its children.
    if (Fillers.make(outside)
        || (stack.resting().wasFilled(self) && Fillers.isDeserializing(callers))) {
      stack.resting().noteFilled(self);
      return true;
    }
    Class<?> caller = callers.isEmpty() ? null : callers.get(0).getDeclaringClass();
    return isCall
        && ((caller != null
                && ((body != null && isPlainSuperclass(caller, type))
                    || isInnerClass(caller, type)))
            || isBeingCloned(type, callers)
            || isBeingBuilt(type, real)
            || (UntrackedCalls.exist() && UntrackedCalls.mayBeOn(type, stack, body, real)));
  }

  /** Whether a framework may have more to set after a constructor. */
  private static boolean leavesRoom(Constructor<?> constructor) {
    return constructor.getParameterCount() == 0
        || Types.downTo(constructor.getDeclaringClass()).stream()
            .flatMap(type -> Types.methods(type).stream())
            .anyMatch(
                method ->
                    method.getName().matches("set\\p{Lu}.*")
                        && Types.isVirtual(method)
                        && method.getParameterCount() == 1
                        && method.getReturnType() == void.class);
  }

  /** A framework may call one, and the object is then inside no checked call. */
  private static boolean isPrivateMethodOf(Class<?> type, StackWalker.StackFrame frame) {
    return frame.getDeclaringClass().isAssignableFrom(type)
        && Types.methods(frame.getDeclaringClass()).stream()
            .anyMatch(
                method ->
                    (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC))
                            == Modifier.PRIVATE
                        && !method.isSynthetic()
                        && MemberName.of(method).runsIn(frame));
  }

  /** The frames below the checked call, as the user's source has them. */
  private static List<StackWalker.StackFrame> callers(@Nullable MemberName body, JvmStack real) {
    List<StackWalker.StackFrame> frames = real.frames();
    int first =
        body == null
            ? 0
            : IntStream.range(0, frames.size())
                    .filter(i -> body.runsIn(frames.get(i)))
                    .findFirst()
                    .orElse(frames.size())
                + 1;
    return IntStream.range(first, frames.size())
        .filter(i -> !real.isBridge(i))
        .mapToObj(frames::get)
        .filter(frame -> Trace.isUsers(frame) && !frame.getMethodName().startsWith("access$"))
        .toList();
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
