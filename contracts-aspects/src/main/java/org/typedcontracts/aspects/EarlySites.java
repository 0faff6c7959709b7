package org.typedcontracts.aspects;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.WeaverNames;
import org.typedcontracts.internal.eval.Site;

/**
 * Sites for code that runs before its class's static initializer, where the weaver's join points
 * are still null. That happens when a supertype's initializer uses the class whose initialization
 * triggered it: {@code static final Shape UNIT = new Square()}. The stack says where we are.
 */
final class EarlySites {
  private static final StackWalker WALKER =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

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
    Class<?> type = advised().getDeclaringClass();
    List<Constructor<?>> candidates =
        Stream.of(type.getDeclaredConstructors())
            .filter(
                each ->
                    each.getAnnotationsByType(Requires.class).length
                            + each.getAnnotationsByType(Ensures.class).length
                        > 0)
            .toList();
    if (candidates.size() == 1) {
      return Site.ofConstructor(candidates.get(0));
    }
    if (WARNED.add(type.getName())) {
      LoggerFactory.getLogger(Text.LOGGER)
          .warn(
              "{} is constructed before its static initializer has run, so only the precondition of the first constructor entered is checked. Move that construction out of its supertype's static initializer.",
              type.getName());
    }
    return null;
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
        || WeaverNames.isAdded(frame)
        || frame.getMethodName().startsWith("ajc$")
        || frame.getClassName().startsWith("org.aspectj.");
  }
}
