package org.typedcontracts.internal.neighbours;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.internal.view.Types;

/** The members through which an object is filled in and read, known by their shape and name. */
final class BeanMembers {
  private static final Pattern SETTER = Pattern.compile("set\\p{Lu}.*");
  private static final Pattern ADDER = Pattern.compile("add\\p{Lu}.*");
  private static final Pattern CALLBACK = Pattern.compile("(on|before|after)\\p{Lu}.*");
  private static final Pattern GETTER = Pattern.compile("(get|is)\\p{Lu}.*");

  private static final ClassValue<Boolean> HAS_SETTERS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Types.downTo(type).stream()
              .flatMap(owner -> Types.methods(owner).stream())
              .anyMatch(
                  method ->
                      Types.isVirtual(method) && (isSetter(method) || isMarkedAsSetter(method)));
        }
      };

  private BeanMembers() {}

  /** The method of a class or its supertypes that a frame runs; null if it runs other code. */
  static @Nullable Method ownMethodIn(StackWalker.StackFrame frame, Class<?> type) {
    return !frame.getDeclaringClass().isAssignableFrom(type)
        ? null
        : Types.methods(frame.getDeclaringClass()).stream()
            .filter(method -> MemberName.of(method).runsIn(frame))
            .findFirst()
            .orElse(null);
  }

  static boolean isFactory(Method method, Class<?> type) {
    return Modifier.isStatic(method.getModifiers())
        && method.getReturnType() != Object.class
        && method.getReturnType().isAssignableFrom(type);
  }

  /** Whether it is a private method of an object, as opposed to a static one. */
  static boolean isPrivate(Method method) {
    return (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == Modifier.PRIVATE;
  }

  /** Whether there may be more to set after a constructor. */
  static boolean leavesRoom(Constructor<?> constructor) {
    return constructor.getParameterCount() == 0 || HAS_SETTERS.get(constructor.getDeclaringClass());
  }

  /**
   * Whether it is {@code setFrom(x)}, or a fluent {@code from(x)} or {@code withFrom(x)}. On an
   * object that cannot change, such a method only makes a copy.
   */
  static boolean isSetter(Method method) {
    if (method.getParameterCount() != 1) {
      return false;
    }
    Stream<Field> changeable =
        Types.instanceFields(method.getDeclaringClass())
            .filter(field -> !Modifier.isFinal(field.getModifiers()));
    if (isNamedLikeSetter(method.getName())) {
      return method.getReturnType() == void.class
          || method.getDeclaringClass().isInterface()
          || changeable.findAny().isPresent();
    }
    return changeable.anyMatch(
        field ->
            method.getName().equals(field.getName())
                || method.getName().equalsIgnoreCase("with" + field.getName()));
  }

  static boolean isNamedLikeSetter(String name) {
    return SETTER.matcher(name).matches();
  }

  /** Whether it is {@code getFrom()} or {@code from()}. */
  static boolean isGetter(Method method) {
    return method.getParameterCount() == 0
        && method.getReturnType() != void.class
        && (GETTER.matcher(method.getName()).matches()
            || Types.instanceFields(method.getDeclaringClass())
                .anyMatch(field -> field.getName().equals(method.getName())));
  }

  /** A mapper also adds elements, fills a getter's collection in place, and chains fluent calls. */
  static boolean servesGeneratedMapper(Method method) {
    Class<?> result = method.getReturnType();
    if (method.getParameterCount() == 1) {
      return ADDER.matcher(method.getName()).matches()
          || (result != Object.class && result.isAssignableFrom(method.getDeclaringClass()));
    }
    return isGetter(method)
        && (Collection.class.isAssignableFrom(result) || Map.class.isAssignableFrom(result));
  }

  static boolean isNamedLikeCallback(Method method) {
    return CALLBACK.matcher(method.getName()).matches();
  }

  /** Whether it can be the callback that completes an object. A query or a setter is none. */
  static boolean mayEndLoading(Method method) {
    return method.getReturnType() == void.class
        && !isNamedLikeSetter(method.getName())
        && !method.getName().startsWith("before");
  }

  /** Whether an annotation such as {@code @JsonSetter} makes it a setter, whatever its name. */
  private static boolean isMarkedAsSetter(Method method) {
    return method.getParameterCount() > 0
        && Stream.of(method.getDeclaredAnnotations())
            .map(each -> each.annotationType().getSimpleName())
            .anyMatch(name -> name.endsWith("Setter") || name.endsWith("Property"));
  }

  /** Whether a set or a map calls it on an object that is put in. */
  static boolean identifies(Method method) {
    return method.getParameterCount() == 0
        ? method.getName().equals("hashCode")
        : method.getName().equals("equals") || method.getName().equals("compareTo");
  }
}
