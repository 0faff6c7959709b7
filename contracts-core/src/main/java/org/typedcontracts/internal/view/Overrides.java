package org.typedcontracts.internal.view;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All declarations, in a class and its supertypes, that Java treats as one method of that class.
 */
public final class Overrides {
  private final Method named;
  private final List<Method> declarations;

  private Overrides(Method named, List<Method> declarations) {
    this.named = named;
    this.declarations = declarations;
  }

  /** The declarations that belong with {@code named} in {@code server}, supertypes' first. */
  public static Overrides of(Class<?> server, Method named) {
    if (!Types.isVirtual(named)) {
      return new Overrides(named, List.of(named));
    }
    List<Class<?>> types = Types.downTo(server);
    List<Method> candidates = new ArrayList<>();
    for (Class<?> type : types) {
      for (Method method : Types.methods(type)) {
        if (method.getName().equals(named.getName())
            && Types.isVirtual(method)
            && method.getParameterCount() == named.getParameterCount()) {
          candidates.add(method);
        }
      }
    }
    // Overriding is transitive, and each step may need the type arguments of a different type.
    List<Method> related = new ArrayList<>(List.of(named));
    for (int i = 0; i < related.size(); i++) {
      for (Method candidate : candidates) {
        if (!related.contains(candidate) && meet(related.get(i), candidate, types)) {
          related.add(candidate);
        }
      }
    }
    candidates.retainAll(related);
    return new Overrides(named, candidates);
  }

  private static boolean meet(Method one, Method other, List<Class<?>> types) {
    if (!canOverride(one, other) || !canOverride(other, one)) {
      return false;
    }
    if (Arrays.equals(one.getParameterTypes(), other.getParameterTypes())) {
      return true;
    }
    for (Class<?> type : types) {
      if (one.getDeclaringClass().isAssignableFrom(type)
          && other.getDeclaringClass().isAssignableFrom(type)) {
        Signatures signatures = new Signatures(type);
        if (signatures.of(one).equals(signatures.of(other))) {
          return true;
        }
      }
    }
    return false;
  }

  /** False where package access, or a protected method of Object, keeps the two apart. */
  private static boolean canOverride(Method below, Method above) {
    Class<?> sub = below.getDeclaringClass();
    Class<?> sup = above.getDeclaringClass();
    if (Modifier.isPublic(above.getModifiers()) || (sub.isAssignableFrom(sup) && sub != sup)) {
      return true;
    }
    return !sub.isInterface()
        && (Modifier.isProtected(above.getModifiers())
            || (sub.getPackageName().equals(sup.getPackageName())
                && sub.getClassLoader() == sup.getClassLoader()));
  }

  boolean isNamed(String name) {
    return named.getName().equals(name);
  }

  /** Every declaration, supertypes' first. */
  public List<Method> all() {
    return declarations;
  }

  /** The declaration in a type itself. Of two that type arguments merge, the named one's like. */
  @Nullable Method declaredIn(Class<?> type) {
    Method found = null;
    for (Method method : declarations) {
      if (method.getDeclaringClass() == type
          && (found == null
              || Arrays.equals(method.getParameterTypes(), named.getParameterTypes()))) {
        found = method;
      }
    }
    return found;
  }

  /** Whether the method is a member of a type. */
  boolean isMemberOf(Class<?> type) {
    for (Method method : declarations) {
      if (method.getDeclaringClass().isAssignableFrom(type)) {
        return true;
      }
    }
    return false;
  }

  /** The body that a type has for the method, or null if it is abstract there. */
  public @Nullable Method implementationIn(Class<?> type) {
    Method found = null;
    for (Method method : declarations) {
      Class<?> owner = method.getDeclaringClass();
      // Later ones are more specific, and any class beats every interface.
      boolean outranked =
          found != null && owner.isInterface() && !found.getDeclaringClass().isInterface();
      if (owner.isAssignableFrom(type) && !outranked) {
        found = method;
      }
    }
    return found == null || Modifier.isAbstract(found.getModifiers()) ? null : found;
  }
}
