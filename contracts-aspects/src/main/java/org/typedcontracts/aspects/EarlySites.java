package org.typedcontracts.aspects;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Warnings;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.internal.view.Types;

/**
 * Tells where code is that runs before its class's static initializer, when the weaver's join
 * points are still null. That happens when a supertype's initializer uses the class whose
 * initialization triggered it: {@code static final Shape UNIT = new Square()}. The JVM's stack says
 * where we are.
 */
final class EarlySites {
  private static final StackWalker WALKER =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private EarlySites() {}

  /** The innermost method or constructor that the user wrote. */
  static MemberName running() {
    return WALKER
        .walk(frames -> frames.filter(EarlySites::isUsers).findFirst())
        .map(
            frame ->
                new MemberName(
                    frame.getDeclaringClass(), frame.getMethodName(), frame.getDescriptor()))
        .orElseThrow();
  }

  /**
   * The weaver copies the body of a {@code this(...)} constructor into its caller, so the stack
   * does not tell bodies apart. Null if more than one of them has a contract.
   */
  static @Nullable MemberName constructorBody() {
    Class<?> type = running().owner();
    List<Constructor<?>> candidates =
        Types.constructors(type).stream()
            .filter(
                each -> !Kind.PRE.writtenOn(each).isEmpty() || !Kind.POST.writtenOn(each).isEmpty())
            .toList();
    if (candidates.size() == 1) {
      return MemberName.of(candidates.get(0));
    }
    if (Warnings.isFirst("early " + type.getName())) {
      Log.warn(
          "{} is constructed before its static initializer has run, so only the precondition of the first constructor entered is checked. Link it with contracts-linker, or move that construction out of its supertype's static initializer.",
          type.getName());
    }
    return null;
  }

  private static boolean isUsers(StackWalker.StackFrame frame) {
    Class<?> type = frame.getDeclaringClass();
    return !type.getPackageName().startsWith(EarlySites.class.getPackageName())
        && !AroundClosure.class.isAssignableFrom(type)
        && (frame.getMethodName().equals("<init>")
            || Types.methods(type).stream()
                .anyMatch(method -> MemberName.of(method).runsIn(frame) && !isWeavers(method)));
  }

  /** The weaver moves a body into a private static method, which has no contract. */
  private static boolean isWeavers(Method method) {
    return Modifier.isStatic(method.getModifiers()) && !Kind.anyWrittenOn(method);
  }
}
