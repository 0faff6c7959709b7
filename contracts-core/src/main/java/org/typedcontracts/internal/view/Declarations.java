package org.typedcontracts.internal.view;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.ClassCache;
import org.typedcontracts.runtime.v3.Clauses;

/** Joins a type's annotations with the class that the processor generated from them. */
public final class Declarations {
  /**
   * The clauses on one type or member, and those of them that have been loaded. A copy is empty.
   */
  private record Known(List<Kind.Written> written, Map<Kind, Optional<Declaration>> loaded) {}

  private static final ClassCache<Map<AnnotatedElement, Known>> BY_TYPE =
      new ClassCache<>() {
        @Override
        protected Map<AnnotatedElement, Known> compute(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private Declarations() {}

  /**
   * What a type declares, on itself for an invariant and else on a member.
   *
   * @throws IllegalStateException if the clauses were not compiled, or not by a known version
   */
  public static @Nullable Declaration find(Kind kind, Class<?> type, @Nullable Executable member) {
    if (Types.isJdks(type)) {
      return null;
    }
    Known known = knownOf(type, member == null ? type : member);
    Optional<Declaration> declaration = known.loaded().get(kind);
    if (declaration == null) {
      List<Kind.Written> written = kind.among(known.written());
      if (written.isEmpty()) {
        return null;
      }
      // Not computeIfAbsent: loading can run users' static initializers, which can come back here.
      Clauses clauses = CompiledClauses.load(kind, type, member, written);
      Optional<Declaration> loaded =
          Optional.ofNullable(
              clauses == null ? null : new Declaration(kind, type, member, written, clauses));
      declaration = Objects.requireNonNullElse(known.loaded().putIfAbsent(kind, loaded), loaded);
    }
    return declaration.orElse(null);
  }

  private static Known knownOf(Class<?> type, AnnotatedElement element) {
    Map<AnnotatedElement, Known> all = BY_TYPE.get(type);
    Known known = all.get(element);
    if (known == null) {
      Known read = new Known(Kind.allWrittenOn(element), new ConcurrentHashMap<>());
      known = Objects.requireNonNullElse(all.putIfAbsent(element, read), read);
    }
    return known;
  }

  /** Everything that a type declares itself, or that is declared for it. */
  public static List<Declaration> allOf(OutsideScope scope, Class<?> type) {
    List<Executable> members = new ArrayList<>(Types.methods(type));
    members.addAll(Types.constructors(type));
    List<Declaration> all = new ArrayList<>();
    Optional.ofNullable(find(Kind.INVARIANT, type, null)).ifPresent(all::add);
    for (Executable member : members) {
      for (Kind kind : List.of(Kind.PRE, Kind.POST, Kind.ON_THROW)) {
        Optional.ofNullable(find(kind, type, member)).ifPresent(all::add);
      }
    }
    scope.forTarget(type).forEach(outside -> all.addAll(allOf(scope, outside.source())));
    return all;
  }

  /**
   * Whether a member, or a type, only repeats the clauses of one that it inherits from. Kotlin's
   * delegates and some frameworks' subclasses get such copies, and no generated class.
   */
  static boolean repeatsInherited(
      Kind kind, Class<?> type, @Nullable Executable member, List<Kind.Written> written) {
    List<? extends AnnotatedElement> related =
        member instanceof Method method
            ? Overrides.of(type, method).all()
            : member == null ? Types.downTo(type) : List.of();
    return related.stream()
        .anyMatch(
            other ->
                other != type && !other.equals(member) && kind.writtenOn(other).equals(written));
  }
}
