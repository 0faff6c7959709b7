package org.typedcontracts.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Formula;

/** Makes conditions from formulas. */
final class Conditions {
  private int slots;

  private Conditions() {}

  /** All the demands in order; what an earlier one has checked is not checked again. */
  static Condition of(List<Demand> demands) {
    Conditions maker = new Conditions();
    List<Condition> conditions = new ArrayList<>();
    Formula checked = Formula.truth();
    for (Demand demand : demands) {
      for (Formula conjunct : demand.formula().given(checked).conjuncts()) {
        conditions.add(maker.make(conjunct, demand.blame()));
      }
      checked = Formula.all(checked, demand.formula());
    }
    return balanced(conditions, Conditions::and);
  }

  static Condition of(Formula formula, Blame blame) {
    return new Conditions().make(formula, blame);
  }

  private Condition make(Formula formula, Blame blame) {
    if (formula instanceof Formula.Declared declared) {
      Declaration declaration = declared.declaration();
      declaration.inheritOnce(InheritedContract::new);
      return new DeclaredCondition(
          declaration,
          blame,
          declaration.clauses().captures() ? slots++ : DeclaredCondition.NO_SLOT);
    }
    if (formula instanceof Formula.Guarded guarded) {
      return new GuardedCondition(
          make(guarded.guard(), blame), make(guarded.promise(), blame), new Object());
    }
    if (formula instanceof Formula.Any any) {
      return balanced(
          any.parts().stream().map(part -> make(part, blame)).toList(), OrCondition::new);
    }
    return balanced(
        formula.conjuncts().stream().map(part -> make(part, blame)).toList(), Conditions::and);
  }

  private static Condition and(Condition first, Condition second) {
    return new AndCondition(first, second, new Object());
  }

  /** A shallow tree, since the JIT inlines only so many levels. */
  private static Condition balanced(List<Condition> parts, BinaryOperator<Condition> join) {
    int size = parts.size();
    if (size <= 1) {
      return size == 0 ? Condition.TRUE : parts.get(0);
    }
    return join.apply(
        balanced(parts.subList(0, size / 2), join), balanced(parts.subList(size / 2, size), join));
  }
}
