package org.typedcontracts.aspects;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;
import org.typedcontracts.internal.eval.Site;

/**
 * Sites for code that runs before its class's static initializer, where the weaver's join points
 * are still null. That happens when a supertype's initializer uses the class whose initialization
 * triggered it: {@code static final Shape UNIT = new Square()}. The stack says where we are.
 */
final class EarlySites {
  private static final StackWalker WALKER =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private EarlySites() {}

  static Site method() {
    StackWalker.StackFrame frame = advised();
    return Site.ofMethod(
        frame.getDeclaringClass(), frame.getMethodName(), frame.getMethodType().parameterList());
  }

  static Site firstConstructor() {
    return Site.ofConstructor(entered());
  }

  static Site construction() {
    return Site.ofConstruction(entered());
  }

  /**
   * The weaver copies the body of a {@code this(...)} constructor into its caller, so the stack
   * does not tell bodies apart. Null if more than one of them has a contract.
   */
  static @Nullable Site constructorBody() {
    List<Constructor<?>> candidates =
        Stream.of(advised().getDeclaringClass().getDeclaredConstructors())
            .filter(
                each ->
                    each.getAnnotationsByType(Requires.class).length
                            + each.getAnnotationsByType(Ensures.class).length
                        > 0)
            .toList();
    return candidates.size() == 1 ? Site.ofConstructor(candidates.get(0)) : null;
  }

  private static Constructor<?> entered() {
    StackWalker.StackFrame frame = advised();
    try {
      return frame
          .getDeclaringClass()
          .getDeclaredConstructor(frame.getMethodType().parameterArray());
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("Not in a constructor: " + frame, e);
    }
  }

  private static StackWalker.StackFrame advised() {
    return WALKER
        .walk(frames -> frames.filter(frame -> !isWeaving(frame)).findFirst())
        .orElseThrow();
  }

  private static boolean isWeaving(StackWalker.StackFrame frame) {
    return frame.getDeclaringClass().getPackageName().equals(EarlySites.class.getPackageName())
        || frame.getMethodName().contains("_aroundBody")
        || frame.getMethodName().startsWith("ajc$")
        || frame.getClassName().contains("$AjcClosure")
        || frame.getClassName().startsWith("org.aspectj.");
  }
}
