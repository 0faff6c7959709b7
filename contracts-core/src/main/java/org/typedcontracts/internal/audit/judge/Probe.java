package org.typedcontracts.internal.audit.judge;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.audit.data.ClauseId;
import org.typedcontracts.internal.audit.store.Journal;
import org.typedcontracts.internal.plan.Condition;
import org.typedcontracts.internal.plan.Conditions;
import org.typedcontracts.internal.plan.Failure;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Formula;
import org.typedcontracts.runtime.v2.Olds;
import org.typedcontracts.runtime.v3.Call;

/** Evaluates one declaration for the audit, and counts the clauses that this reached. */
final class Probe {
  final Declaration declaration;
  private final Condition condition;
  private final List<LongAdder> evaluations;

  Probe(Declaration declaration, Conditions conditions, Journal journal) {
    this.declaration = declaration;
    condition = conditions.of(new Formula.Declared(declaration), Blame.HIERARCHY);
    evaluations =
        IntStream.range(0, declaration.clauses().clauses().size())
            .mapToObj(clause -> journal.evaluations(ClauseId.of(declaration, clause)))
            .toList();
  }

  void capture(Call call, Olds olds) {
    condition.capture(call, olds, 0);
  }

  @Nullable Failure test(Call call, Olds olds) {
    Failure failure = condition.test(call, olds, 0);
    int reached = failure == null ? evaluations.size() : failure.miss().clause() + 1;
    for (int clause = 0; clause < reached; clause++) {
      if (declaration.applies(clause, call.thrown())) {
        evaluations.get(clause).increment();
      }
    }
    return failure;
  }
}
