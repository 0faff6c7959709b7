package org.typedcontracts.jdk.harmless;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** The JDK's methods that are harmless although their code does not show it. */
final class JdkMethods {
  /** Their methods may loop or fill a cache, but always give the same result. */
  private static final Set<Class<?>> VALUE_CLASSES =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          Math.class,
          Enum.class,
          BigInteger.class,
          BigDecimal.class,
          UUID.class,
          Duration.class,
          Instant.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class);

  private static final Set<String> PLAIN =
      Set.of(
          "java.lang.Object.getClass",
          "java.lang.Object.hashCode",
          "java.lang.System.identityHashCode",
          "java.util.Objects.checkIndex",
          "java.util.HashSet.size");

  /**
   * These call no code of the program's but their argument's {@code equals} and {@code hashCode}.
   */
  private static final Set<String> LOOK_UPS =
      Set.of(
          "java.util.ArrayDeque.contains",
          "java.util.ArrayList.indexOf",
          "java.util.LinkedList.indexOf",
          "java.util.HashMap.containsKey",
          "java.util.HashSet.contains");

  private JdkMethods() {}

  static boolean isValue(Class<?> type) {
    return type.isPrimitive() || VALUE_CLASSES.contains(type);
  }

  /** Whether a method is harmless whatever it is given. */
  static boolean isHarmless(Method method) {
    if (!isValue(method.getDeclaringClass())) {
      return PLAIN.contains(nameOf(method));
    }
    // A static method with no parameter gives the time, or a random number.
    return !(Modifier.isStatic(method.getModifiers()) && method.getParameterCount() == 0)
        && (method.getName().equals("equals")
            || method.getName().equals("compareTo")
            || Stream.of(method.getParameterTypes()).allMatch(JdkMethods::isValue));
  }

  static boolean looksUpItsArgument(Method method) {
    return LOOK_UPS.contains(nameOf(method));
  }

  static boolean hashesItsArguments(Method method) {
    return nameOf(method).equals("java.util.Objects.hash");
  }

  private static String nameOf(Method method) {
    return method.getDeclaringClass().getName() + "." + method.getName();
  }
}
