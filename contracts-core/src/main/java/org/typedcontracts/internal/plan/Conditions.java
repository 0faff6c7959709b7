package org.typedcontracts.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.policy.Demand;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Formula;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v3.Clauses;
import org.typedcontracts.runtime.v3.Inherited;

/** Makes conditions from formulas, and gives each its own slots for old values. */
public final class Conditions {
  /** What {@link #of(List)} gives if nothing is demanded. */
  static final Condition TRUE = new Condition.True();

  private int slots;
  private boolean readValues;

  /** How many slots the conditions so far need. */
  public int slots() {
    return slots;
  }

  /** Whether any condition so far is more than an invariant, which reads only the receiver. */
  boolean readValues() {
    return readValues;
  }

  /** All the demands in order; what an earlier one has checked is not checked again. */
  Condition of(List<Demand> demands) {
    List<Condition> conditions = new ArrayList<>();
    Formula checked = Formula.truth();
    for (Demand demand : demands) {
      conditions.addAll(each(demand.formula().given(checked).conjuncts(), demand.blame()));
      checked = Formula.all(checked, demand.formula());
    }
    return all(conditions);
  }

  /** A shallow tree, since the JIT inlines only so many levels. */
  private static Condition all(List<Condition> parts) {
    int half = parts.size() / 2;
    if (half == 0) {
      return parts.isEmpty() ? TRUE : parts.get(0);
    }
    return new Condition.Both(all(parts.subList(0, half)), all(parts.subList(half, parts.size())));
  }

  /** One formula, whose failure is blamed on someone. */
  public Condition of(Formula formula, Blame blame) {
    if (formula instanceof Formula.Declared declared) {
      Declaration declaration = declared.declaration();
      int first = slots;
      slots += declaration.clauses().oldValues() + inheritedSlots(declaration);
      readValues |= declaration.kind() != Kind.INVARIANT;
      Condition.Declared condition =
          new Condition.Declared(
              declaration,
              declaration.kind(),
              declaration.clauses(),
              declaration.clauses().inherits(),
              blame,
              first);
      return declaration.isReadyMade() ? ReadyMadeCondition.of(condition, slots++) : condition;
    }
    if (formula instanceof Formula.Guarded guarded) {
      return new Condition.Guarded(
          of(guarded.guard(), blame), of(guarded.promise(), blame), slots++);
    }
    return formula instanceof Formula.Any any
        ? new Condition.Any(each(any.parts(), blame))
        : all(each(formula.conjuncts(), blame));
  }

  private List<Condition> each(List<Formula> formulas, Blame blame) {
    List<Condition> conditions = new ArrayList<>();
    for (Formula formula : formulas) {
      conditions.add(of(formula, blame));
    }
    return List.copyOf(conditions);
  }

  /** Tells the clauses what {@code inherited()} means. Two threads would tell them the same. */
  private static int inheritedSlots(Declaration declaration) {
    Clauses clauses = declaration.clauses();
    if (clauses.inherits() && clauses.inherited() == null) {
      clauses.inherit(InheritedContract.of(declaration));
    }
    Inherited inherited = clauses.inherited();
    return inherited == null ? 0 : inherited.slots();
  }
}
