package org.typedcontracts.internal.view;

import static java.lang.invoke.MethodType.methodType;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Contracted;

/** Reflection on type hierarchies. */
public final class Types {
  /** Holds JDK objects only, so that an entry on a JDK class cannot pin the library's loader. */
  private static final ClassValue<List<Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return readable(type::getDeclaredMethods).stream()
              .filter(method -> !method.isSynthetic())
              .toList();
        }
      };

  private static final ClassValue<List<Constructor<?>>> CONSTRUCTORS =
      new ClassValue<>() {
        @Override
        protected List<Constructor<?>> computeValue(Class<?> type) {
          return readable(type::getDeclaredConstructors);
        }
      };

  private Types() {}

  /** Reflection gives none of a class's members if one of them names a class that is missing. */
  private static <T> List<T> readable(Supplier<T[]> members) {
    try {
      return List.of(members.get());
    } catch (NoClassDefFoundError e) {
      return List.of();
    }
  }

  /** Why the contracts of a class cannot be read, with the fix; nothing if they can. */
  public static Optional<String> whyUnreadable(Class<?> type) {
    for (Class<?> owner : downTo(type)) {
      try {
        if (takesPart(owner)) {
          Objects.requireNonNull(owner.getDeclaredMethods());
          Objects.requireNonNull(owner.getDeclaredConstructors());
        }
      } catch (NoClassDefFoundError e) {
        return Optional.of(
            "The contracts of "
                + type.getName()
                + " are not checked: a member of "
                + owner.getName()
                + " names the missing class "
                + e.getMessage()
                + ", so reflection shows none of them. Add that class to the class path, or move the member to another class.");
      }
    }
    return Optional.empty();
  }

  /** The methods that a type declares in its source; always the same objects. */
  public static List<Method> methods(Class<?> type) {
    return METHODS.get(type);
  }

  /** The constructors of a type; always the same objects. */
  public static List<Constructor<?>> constructors(Class<?> type) {
    return CONSTRUCTORS.get(type);
  }

  /** The superclass, then the interfaces. */
  public static List<Class<?>> directSupertypes(Class<?> type) {
    List<Class<?>> direct = new ArrayList<>();
    if (type.getSuperclass() != null) {
      direct.add(type.getSuperclass());
    }
    direct.addAll(List.of(type.getInterfaces()));
    return direct;
  }

  /** A type and all its supertypes, each after its own supertypes. */
  public static List<Class<?>> downTo(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>();
    collect(type, all);
    return List.copyOf(all);
  }

  private static void collect(Class<?> type, Set<Class<?>> all) {
    if (!all.contains(type)) {
      for (Class<?> supertype : directSupertypes(type)) {
        collect(supertype, all);
      }
      all.add(type);
    }
  }

  /** Whether a type is {@code @Contracted}, itself or through a superclass. */
  public static boolean isContracted(Class<?> type) {
    return type.isAnnotationPresent(Contracted.class);
  }

  /** Whether a type or any supertype is {@code @Contracted}. */
  public static boolean takesPart(Class<?> type) {
    return downTo(type).stream().anyMatch(Types::isContracted);
  }

  /** Whether a member can be overridden, and so has views. */
  public static boolean isVirtual(Executable member) {
    return member instanceof Method
        && (member.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0;
  }

  /** The method that a call on {@code type} names, given its name and a test of its parameters. */
  public static @Nullable Method resolve(Class<?> type, String name, Predicate<Method> fits) {
    // Since Java 18, javac calls Object's methods through an interface by the interface's name.
    List<Class<?>> owners = new ArrayList<>(downTo(type));
    owners.add(0, Object.class);
    for (int i = owners.size() - 1; i >= 0; i--) {
      for (Method method : methods(owners.get(i))) {
        boolean member = owners.get(i) == type || isVirtual(method);
        if (member && method.getName().equals(name) && fits.test(method)) {
          return method;
        }
      }
    }
    return null;
  }

  /** Whether a frame runs a bridge that javac wrote, to the method of the frame above it. */
  public static boolean isBridgeTo(StackWalker.StackFrame frame, StackWalker.StackFrame above) {
    return frame.getMethodName().equals(above.getMethodName())
        && readable(frame.getDeclaringClass()::getDeclaredMethods).stream()
            .anyMatch(
                method ->
                    method.isBridge()
                        && method.getName().equals(frame.getMethodName())
                        && methodType(method.getReturnType(), method.getParameterTypes())
                            .descriptorString()
                            .equals(frame.getDescriptor()));
  }
}
