package org.typedcontracts.internal.audit.judge;

import java.util.List;
import java.util.Map;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Formula;

/**
 * Which declarations were false at one moment of a call, and at which clause. Any formula can be
 * decided from this without evaluating a clause again.
 *
 * @param onEntry those that were false on entry, which decide the guards
 */
record Truths(Map<Declaration, Integer> now, Map<Declaration, Integer> onEntry) {
  static Truths atEntry(Map<Declaration, Integer> missed) {
    return new Truths(missed, missed);
  }

  Truths entry() {
    return atEntry(onEntry);
  }

  boolean holds(Formula formula) {
    return against(formula).isEmpty();
  }

  /** The declarations that make a formula false. */
  List<Declaration> against(Formula formula) {
    if (formula instanceof Formula.Declared declared) {
      return now.containsKey(declared.declaration()) ? List.of(declared.declaration()) : List.of();
    }
    if (formula instanceof Formula.Guarded guarded) {
      return entry().holds(guarded.guard()) ? against(guarded.promise()) : List.of();
    }
    if (formula instanceof Formula.Any any) {
      return any.parts().stream().anyMatch(this::holds) ? List.of() : againstEach(any.parts());
    }
    return againstEach(formula.conjuncts());
  }

  /** The declarations that make a formula true, as opposed to those that it does not demand. */
  List<Declaration> supporting(Formula formula) {
    if (formula instanceof Formula.Declared declared) {
      return holds(formula) ? List.of(declared.declaration()) : List.of();
    }
    if (formula instanceof Formula.Guarded guarded) {
      return entry().holds(guarded.guard()) ? supporting(guarded.promise()) : List.of();
    }
    List<Formula> parts = formula instanceof Formula.Any any ? any.parts() : formula.conjuncts();
    return parts.stream().flatMap(part -> supporting(part).stream()).distinct().toList();
  }

  private List<Declaration> againstEach(List<Formula> parts) {
    return parts.stream().flatMap(part -> against(part).stream()).distinct().toList();
  }
}
