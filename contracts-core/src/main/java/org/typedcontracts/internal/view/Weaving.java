package org.typedcontracts.internal.view;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import org.typedcontracts.linked.v3.Unwoven;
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
   * implements a contracted interface, so there each method has the stamp.
   */
  public static boolean checksItself(Method method) {
    Class<?> owner = method.getDeclaringClass();
    // AspectJ's own agent stamps a proxy's methods, though the pointcuts leave them out.
    if (Modifier.isNative(method.getModifiers()) || owner.isHidden() || Proxy.isProxyClass(owner)) {
      return false;
    }
    return (isStamped(owner) && !method.isAnnotationPresent(Unwoven.class))
        || method.isAnnotationPresent(Woven.class)
        || OlderFormat.ALL.stream().anyMatch(older -> older.checksItself(method));
  }
}
