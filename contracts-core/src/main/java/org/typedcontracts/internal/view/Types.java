package org.typedcontracts.internal.view;

import static java.lang.invoke.MethodType.methodType;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Contracted;

/** Reflection on type hierarchies. */
public final class Types {
  /** Holds JDK objects only, so that an entry on a JDK class cannot pin the library's loader. */
  private static final ClassValue<List<Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          try {
            return Stream.of(type.getDeclaredMethods())
                .filter(method -> !method.isSynthetic())
                .toList();
          } catch (NoClassDefFoundError e) {
            if (isContracted(type)) {
              throw new IllegalStateException(
                  "The contracts of "
                      + type.getName()
                      + " cannot be read, because a class in the signature of one of its methods is missing: "
                      + e.getMessage()
                      + ". Add it to the class path.",
                  e);
            }
            // A plain type states nothing, and may well name an optional dependency.
            return List.of();
          }
        }
      };

  private static final ClassValue<List<Constructor<?>>> CONSTRUCTORS =
      new ClassValue<>() {
        @Override
        protected List<Constructor<?>> computeValue(Class<?> type) {
          return List.of(type.getDeclaredConstructors());
        }
      };

  private Types() {}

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
        && Stream.of(frame.getDeclaringClass().getDeclaredMethods())
            .anyMatch(
                method ->
                    method.isBridge()
                        && method.getName().equals(frame.getMethodName())
                        && methodType(method.getReturnType(), method.getParameterTypes())
                            .descriptorString()
                            .equals(frame.getDescriptor()));
  }
}
