package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.report.ShownParts;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v1.Inherited;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v1.Thrown;

/** Evaluates {@code inherited()} for one declaration. */
final class InheritedContract implements Inherited {
  private final Declaration declaration;
  private final Condition condition;

  InheritedContract(Declaration declaration) {
    this.declaration = declaration;
    this.condition = Conditions.of(declaration.inherited(), Blame.HIERARCHY);
  }

  @Override
  public @Nullable Object capture(
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    return condition.capture(self, a, b, c, d, e, f, null);
  }

  @Override
  public boolean holds(
      @Nullable Parts parts,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object outcome) {
    Object wrapped =
        declaration.kind() == Kind.ON_THROW && outcome instanceof Exception thrown
            ? new Thrown(thrown)
            : outcome;
    Failure failure = condition.test(self, a, b, c, d, e, f, old, wrapped);
    if (failure != null && parts instanceof ShownParts shown) {
      int clause = failure.miss().clause();
      String text = Text.oneLine(failure.declaration().written(clause).text());
      shown.describe(
          "inherited()", "false: " + text + " (" + failure.declaration().location(clause) + ")");
      new Invocation(self, a, b, c, d, e, f).explain(failure, outcome, shown);
    }
    return failure == null;
  }
}
