package org.typedcontracts.internal.audit.data;

import java.lang.reflect.Executable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;

/**
 * Names a clause in the same way in every JVM. The line is left out, since it moves with any edit.
 *
 * @param member empty for an invariant
 * @param annotation the simple name of the annotation that holds the clause
 * @param index its place among the member's clauses of that annotation
 */
public record ClauseId(String type, String member, String annotation, int index, String text) {
  public static final Comparator<ClauseId> ORDER =
      Comparator.comparing(ClauseId::type)
          .thenComparing(ClauseId::member)
          .thenComparing(clause -> !clause.annotation().equals("Requires"))
          .thenComparing(ClauseId::annotation)
          .thenComparingInt(ClauseId::index)
          .thenComparing(ClauseId::text);

  /** One clause of a declaration. */
  public static ClauseId of(Declaration declaration, int index) {
    return of(
        declaration.type(),
        declaration.member(),
        declaration.kind(),
        index,
        declaration.written(index).text());
  }

  public static ClauseId of(
      Class<?> type, @Nullable Executable member, Kind kind, int index, String text) {
    String annotation =
        switch (kind) {
          case PRE -> "Requires";
          case POST -> "Ensures";
          case ON_THROW -> "EnsuresOnThrow";
          case INVARIANT -> "Invariant";
        };
    return new ClauseId(
        Names.of(type), member == null ? "" : Names.of(member), annotation, index, text);
  }
}
