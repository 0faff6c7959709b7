package org.typedcontracts.internal.view;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.internal.ClassCache;
import org.typedcontracts.runtime.v3.Companions;

/**
 * A type that is annotated {@code @ContractsFor}, and so speaks for another. There is one instance
 * for each.
 */
public final class OutsideContracts {
  private static final ClassCache<OutsideContracts> BY_SOURCE =
      new ClassCache<>() {
        @Override
        protected OutsideContracts compute(Class<?> source) {
          return new OutsideContracts(source);
        }
      };

  private final Class<?> source;
  private final Class<?> target;
  private final @Nullable ReadyMade readyMade;

  /** Whether it belongs to a release of contracts-jdk that is {@link Trusting}. */
  final boolean isOutdated;

  private OutsideContracts(Class<?> source) {
    this.source = source;
    target = source.getDeclaredAnnotation(ContractsFor.class).value();
    readyMade = source.getDeclaredAnnotation(ReadyMade.class);
    isOutdated = source.getPackage().isAnnotationPresent(Trusting.class);
    if (isReadyMade()) {
      Companions.admitFromClassPath();
    }
  }

  /** Null for any other type. */
  static @Nullable OutsideContracts of(Class<?> type) {
    return type.getDeclaredAnnotation(ContractsFor.class) == null ? null : BY_SOURCE.get(type);
  }

  /** The annotated type. */
  public Class<?> source() {
    return source;
  }

  /** The type that it speaks for. */
  Class<?> target() {
    return target;
  }

  /** False only if it says nothing of the members of a name, on receivers of a class. */
  boolean mayConcern(Class<?> receiver, String member) {
    return target.isAssignableFrom(receiver)
        && (Kind.anyWrittenOn(source)
            || Types.methods(source).stream().anyMatch(again -> again.getName().equals(member)));
  }

  /** Whether these contracts are {@link ReadyMade}. */
  boolean isReadyMade() {
    return readyMade != null || isOutdated;
  }

  /** Whether the clauses on one of the source's methods are {@link SearchOnly}. */
  boolean leavesToTheSearch(Executable again) {
    return isOutdated || again.isAnnotationPresent(SearchOnly.class);
  }

  /** New instances of the tests that {@link ReadyMade#onlyIf} names. */
  List<Predicate<Object>> testsOfReceivers() {
    List<Predicate<Object>> tests = new ArrayList<>();
    try {
      for (int i = 0; readyMade != null && i < readyMade.onlyIf().length; i++) {
        Constructor<? extends Predicate<Object>> maker =
            readyMade.onlyIf()[i].getDeclaredConstructor();
        maker.setAccessible(true);
        tests.add(maker.newInstance());
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Keep all classes and members of " + source.getPackageName(), e);
    }
    return List.copyOf(tests);
  }

  /** The target's method that one of the source's declares again; null for a helper. */
  @Nullable Method original(Method again) {
    if (!Types.isVirtual(again)) {
      return null;
    }
    return Overrides.of(source, again).all().stream()
        .filter(method -> method.getDeclaringClass().isAssignableFrom(target))
        .reduce((above, below) -> below)
        .orElseGet(
            () ->
                Types.resolve(
                    target,
                    again.getName(),
                    method ->
                        Arrays.equals(method.getParameterTypes(), again.getParameterTypes())));
  }

  /** The source's declaration of a method; null if it has none. */
  @Nullable Method declarationOf(Overrides method) {
    return Types.methods(source).stream()
        .filter(again -> method.isNamed(again.getName()) && method.all().contains(original(again)))
        .findFirst()
        .orElse(null);
  }
}
