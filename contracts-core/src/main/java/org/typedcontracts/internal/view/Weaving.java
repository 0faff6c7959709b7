package org.typedcontracts.internal.view;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.typedcontracts.internal.WeaverNames;
import org.typedcontracts.runtime.v1.Woven;

/** Tells from a class whether the checks were woven into it. */
public final class Weaving {
  private Weaving() {}

  /**
   * Whether a type is {@code @Contracted} and woven, so its constructors and all its methods are.
   */
  public static boolean isStamped(Class<?> type) {
    return type.isAnnotationPresent(Woven.class);
  }

  /**
   * Whether a method's body is known to check itself. No pointcut can stamp a class that merely
   * implements a contracted interface, so there the evidence is the weaver's copy of the advice: a
   * synthetic method with a name like {@code withdraw_aroundBody1$advice}.
   */
  public static boolean checksItself(Method method) {
    if (Modifier.isNative(method.getModifiers())) {
      return false;
    }
    Class<?> owner = method.getDeclaringClass();
    if (isStamped(owner)) {
      return true;
    }
    for (Method copy : owner.getDeclaredMethods()) {
      if (WeaverNames.serves(copy.getName(), method.getName()) && advises(copy, method)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The copy takes the receiver, the method's own parameters, perhaps the join point, and then the
   * aspect.
   */
  private static boolean advises(Method copy, Method method) {
    List<Class<?>> parameters = new ArrayList<>(List.of(copy.getParameterTypes()));
    parameters.removeIf(Weaving::isJoinPoint);
    List<Class<?>> own = new ArrayList<>(List.of(method.getParameterTypes()));
    own.removeIf(Weaving::isJoinPoint);
    int count = own.size();
    return parameters.size() > count + 1
        && parameters.subList(1, count + 1).equals(own)
        && isBodyAspect(parameters.get(count + 1));
  }

  private static boolean isJoinPoint(Class<?> type) {
    return type.getName().equals("org.aspectj.lang.JoinPoint");
  }

  private static boolean isBodyAspect(Class<?> type) {
    return isStamped(type) && !Types.isContracted(type);
  }
}
