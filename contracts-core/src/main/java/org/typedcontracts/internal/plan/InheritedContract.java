package org.typedcontracts.internal.plan;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.report.ShownParts;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v2.Inherited;
import org.typedcontracts.runtime.v2.Olds;

/** Evaluates {@code inherited()} for one declaration. */
public record InheritedContract(Kind kind, Condition condition, int slots) implements Inherited {
  /** Loads the clauses that a declaration inherits. */
  public static InheritedContract of(Declaration declaration) {
    Conditions conditions = new Conditions();
    Condition condition = conditions.of(declaration.inherited(), Blame.HIERARCHY);
    return new InheritedContract(declaration.kind(), condition, conditions.slots());
  }

  @Override
  public void capture(Olds olds, int at, @Nullable Object self, @Nullable Object[] arguments) {
    condition.capture(new Invocation(self, arguments, false), olds, at);
  }

  @Override
  public boolean holds(
      @Nullable Parts parts,
      @Nullable Object outcome,
      Olds olds,
      int at,
      @Nullable Object self,
      @Nullable Object[] arguments) {
    Invocation call = new Invocation(self, arguments, false);
    Ending ending =
        kind == Kind.ON_THROW && outcome instanceof Exception thrown
            ? Ending.throwing(thrown)
            : Ending.returning(outcome);
    Failure failure = condition.test(call, ending, olds, at);
    if (failure != null && parts instanceof ShownParts shown) {
      int clause = failure.miss().clause();
      String text = Text.oneLine(failure.declaration().written(clause).text());
      shown.describe(
          "inherited()", "false: " + text + " (" + failure.declaration().location(clause) + ")");
      call.explain(failure, ending, shown);
    }
    return failure == null;
  }
}
