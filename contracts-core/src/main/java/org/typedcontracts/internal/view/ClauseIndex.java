package org.typedcontracts.internal.view;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;

/**
 * A first, quick look at where a class and its supertypes have clauses. Most methods of most
 * classes have none, and are spared all further reflection.
 */
public final class ClauseIndex {
  /** Stands for an invariant, which concerns every member, and for members that cannot be read. */
  private static final String EVERY_MEMBER = "*";

  /** The names of the members that have clauses in a class or above it. */
  private static final ClassValue<Set<String>> NAMES =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          Set<String> names = declaredIn(type);
          for (Class<?> parent : Types.directSupertypes(type)) {
            names.addAll(get(parent));
          }
          return Set.copyOf(names);
        }
      };

  private ClauseIndex() {}

  /** False only if no clause concerns the members of a name, on receivers of a class. */
  public static boolean mayConcern(OutsideScope scope, Class<?> receiver, String member) {
    return mayHaveInvariant(scope, receiver) || mayHave(scope, receiver, member);
  }

  static boolean mayHaveInvariant(OutsideScope scope, Class<?> receiver) {
    return mayHave(scope, receiver, EVERY_MEMBER);
  }

  /** False only if no member of that name has clauses of its own. */
  static boolean mayHave(OutsideScope scope, Class<?> receiver, String member) {
    if (NAMES.get(receiver).contains(member)) {
      return true;
    }
    for (OutsideContracts outside : scope.all()) {
      if (outside.target().isAssignableFrom(receiver)
          && NAMES.get(outside.source()).contains(member)) {
        return true;
      }
    }
    return false;
  }

  private static Set<String> declaredIn(Class<?> type) {
    Set<String> names = new HashSet<>();
    if (Types.isJdks(type)) {
      return names;
    }
    if (Kind.anyWrittenOn(type) || Types.whyUnreadable(type).isPresent()) {
      names.add(EVERY_MEMBER);
    }
    for (Method method : Types.methods(type)) {
      if (Kind.anyWrittenOn(method)) {
        names.add(method.getName());
      }
    }
    for (Constructor<?> constructor : Types.constructors(type)) {
      if (Kind.anyWrittenOn(constructor)) {
        names.add(Types.CONSTRUCTOR);
      }
    }
    return names;
  }
}
