package org.typedcontracts.internal.view;

import static java.lang.invoke.MethodType.methodType;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Contracted;

/** Reflection on type hierarchies. */
public final class Types {
  /** The name that a class file has for a constructor. */
  public static final String CONSTRUCTOR = "<init>";

  // These hold the JDK's objects only, so that an entry on a JDK class cannot pin the library's
  // loader.
  private static final ClassValue<List<Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          List<Method> written = new ArrayList<>();
          for (Method method : allMethods(type)) {
            if (!method.isSynthetic()) {
              written.add(method);
            }
          }
          return List.copyOf(written);
        }
      };

  private static final ClassValue<List<Constructor<?>>> CONSTRUCTORS =
      new ClassValue<>() {
        @Override
        protected List<Constructor<?>> computeValue(Class<?> type) {
          try {
            return List.of(type.getDeclaredConstructors());
          } catch (NoClassDefFoundError e) {
            return List.of();
          }
        }
      };

  private static final ClassValue<List<Class<?>>> SUPERTYPES =
      new ClassValue<>() {
        @Override
        protected List<Class<?>> computeValue(Class<?> type) {
          Set<Class<?>> all = new LinkedHashSet<>();
          for (Class<?> parent : directSupertypes(type)) {
            all.addAll(get(parent));
          }
          all.add(type);
          return List.copyOf(all);
        }
      };

  private Types() {}

  /** Reflection gives none of a class's members if one of them names a class that is missing. */
  private static List<Method> allMethods(Class<?> type) {
    try {
      return List.of(type.getDeclaredMethods());
    } catch (NoClassDefFoundError e) {
      return List.of();
    }
  }

  /** Whether a class is the JDK's own, and so has no annotation of ours. */
  public static boolean isJdks(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
  }

  /** Why the contracts of a class cannot be read, with the fix; nothing if they can. */
  public static Optional<String> whyUnreadable(Class<?> type) {
    for (Class<?> owner : downTo(type)) {
      try {
        // Only an empty list can stand for a failure.
        if (takesPart(owner) && (methods(owner).isEmpty() || constructors(owner).isEmpty())) {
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

  /** The fields of a class's objects, inherited ones included. */
  public static Stream<Field> instanceFields(Class<?> type) {
    return downTo(type).stream().flatMap(owner -> declaredInstanceFields(owner).stream());
  }

  /** The fields that a class declares for its objects; none if one names a missing class. */
  public static List<Field> declaredInstanceFields(Class<?> type) {
    try {
      return Stream.of(type.getDeclaredFields())
          .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
          .toList();
    } catch (NoClassDefFoundError e) {
      return List.of();
    }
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
    return SUPERTYPES.get(type);
  }

  /** The type at or above a class whose binary name is most {@linkplain #likeness like} this. */
  public static @Nullable Class<?> supertypeNamed(Class<?> type, String name) {
    Class<?> best = null;
    int bestLikeness = -1;
    for (Class<?> candidate : downTo(type)) {
      int likeness = likeness(candidate.getName(), name);
      if (likeness > bestLikeness) {
        best = candidate;
        bestLikeness = likeness;
      }
    }
    return best;
  }

  /**
   * How well two names of types agree, if a tool may have moved one to another package: the more of
   * their ends they share, the better. It is negative if they differ in more than the package.
   */
  public static int likeness(String one, String other) {
    if (one.equals(other)) {
      return one.length() + 1;
    }
    int shared = 0;
    while (shared < Math.min(one.length(), other.length())
        && one.charAt(one.length() - shared - 1) == other.charAt(other.length() - shared - 1)) {
      shared++;
    }
    return withoutPackage(one).equals(withoutPackage(other)) ? shared : -1;
  }

  /** A binary or internal name without its package. */
  static String withoutPackage(String name) {
    return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('/')) + 1);
  }

  /** The name that a class file has for a method or constructor. */
  public static String nameOf(Executable member) {
    return member instanceof Method ? member.getName() : CONSTRUCTOR;
  }

  /** Whether a type is {@code @Contracted}, itself or through a superclass. */
  public static boolean isContracted(Class<?> type) {
    return !isJdks(type) && type.isAnnotationPresent(Contracted.class);
  }

  /** Whether a type or any supertype is {@code @Contracted}. */
  public static boolean takesPart(Class<?> type) {
    List<Class<?>> all = downTo(type);
    for (int i = all.size() - 1; i >= 0; i--) {
      if (isContracted(all.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether some code is a class's own: that of the class, a supertype, or one nested in those. */
  public static boolean isOwnCodeOf(Class<?> type, Class<?> code) {
    // It goes by names, since asking for the enclosing class would load it.
    for (Class<?> owner : downTo(type)) {
      if (code == owner
          || (code.getClassLoader() == owner.getClassLoader()
              && code.getName().startsWith(owner.getName().concat("$")))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a member can be overridden, and so has views. */
  public static boolean isVirtual(Executable member) {
    return member instanceof Method
        && (member.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0;
  }

  /** The methods that a call on {@code type} can name, in the order in which it looks for them. */
  public static List<Method> membersNamed(Class<?> type, String name) {
    // Since Java 18, javac calls Object's methods through an interface by the interface's name.
    List<Class<?>> owners = downTo(type);
    List<Method> named = new ArrayList<>();
    for (int i = owners.size() - 1; i >= (type.isInterface() ? -1 : 0); i--) {
      Class<?> owner = i < 0 ? Object.class : owners.get(i);
      for (Method method : methods(owner)) {
        if (method.getName().equals(name) && (owner == type || isVirtual(method))) {
          named.add(method);
        }
      }
    }
    return named;
  }

  /** The first of those that passes a test. */
  public static @Nullable Method resolve(Class<?> type, String name, Predicate<Method> fits) {
    return membersNamed(type, name).stream().filter(fits).findFirst().orElse(null);
  }

  /** Whether a frame runs a bridge that javac wrote, to the method of the frame above it. */
  public static boolean isBridgeTo(StackWalker.StackFrame frame, StackWalker.StackFrame above) {
    return frame.getMethodName().equals(above.getMethodName())
        && allMethods(frame.getDeclaringClass()).stream()
            .anyMatch(
                method ->
                    method.isBridge()
                        && method.getName().equals(frame.getMethodName())
                        && methodType(method.getReturnType(), method.getParameterTypes())
                            .descriptorString()
                            .equals(frame.getDescriptor()));
  }
}
