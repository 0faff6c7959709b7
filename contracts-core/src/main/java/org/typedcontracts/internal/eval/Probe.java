package org.typedcontracts.internal.eval;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.internal.audit.ClauseId;
import org.typedcontracts.internal.audit.Journal;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Formula;
import org.typedcontracts.runtime.v1.Thrown;

/** Evaluates one declaration for the audit, and counts the clauses that this reached. */
final class Probe {
  final Declaration declaration;
  private final Condition condition;
  private final List<LongAdder> evaluations;

  Probe(Declaration declaration, Journal journal) {
    this.declaration = declaration;
    condition = Conditions.of(new Formula.Declared(declaration), Blame.HIERARCHY);
    evaluations =
        IntStream.range(0, declaration.clauses().clauses().size())
            .mapToObj(clause -> journal.evaluations(ClauseId.of(declaration, clause)))
            .toList();
  }

  @Nullable Object capture(Invocation call) {
    return call.capture(condition);
  }

  @Nullable Failure test(Invocation call, @Nullable Object old, @Nullable Object outcome) {
    Failure failure = call.test(condition, old, outcome);
    int reached = failure == null ? evaluations.size() : failure.miss().clause() + 1;
    for (int clause = 0; clause < reached; clause++) {
      if (applies(declaration, clause, outcome)) {
        evaluations.get(clause).increment();
      }
    }
    return failure;
  }

  /** Whether a clause speaks of this way of leaving the method. */
  static boolean applies(Declaration declaration, int clause, @Nullable Object outcome) {
    return switch (declaration.kind()) {
      case PRE, INVARIANT -> true;
      case POST -> !(outcome instanceof Thrown);
      case ON_THROW ->
          outcome instanceof Thrown thrown
              && exceptions(declaration).get(clause).isInstance(thrown.exception());
    };
  }

  /** For each clause of an exceptional postcondition, the exception that it is about. */
  private static List<Class<?>> exceptions(Declaration declaration) {
    Executable member = Objects.requireNonNull(declaration.member());
    List<Class<?>> exceptions = new ArrayList<>();
    for (EnsuresOnThrow ensures : member.getDeclaredAnnotationsByType(EnsuresOnThrow.class)) {
      exceptions.addAll(Collections.nCopies(ensures.value().length, ensures.on()));
    }
    return exceptions;
  }
}
