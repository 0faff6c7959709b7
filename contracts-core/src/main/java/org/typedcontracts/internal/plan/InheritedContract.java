package org.typedcontracts.internal.plan;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.report.ShownParts;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v2.Olds;
import org.typedcontracts.runtime.v3.Call;
import org.typedcontracts.runtime.v3.Inherited;

/** Evaluates {@code inherited()} for one declaration. */
public record InheritedContract(Condition condition, int slots) implements Inherited {
  /** Loads the clauses that a declaration inherits. */
  public static InheritedContract of(Declaration declaration) {
    Conditions conditions = new Conditions();
    Condition condition = conditions.of(declaration.inherited(), Blame.HIERARCHY);
    return new InheritedContract(condition, conditions.slots());
  }

  @Override
  public void capture(Call call, Olds olds, int at) {
    condition.capture(call, olds, at);
  }

  @Override
  public boolean holds(@Nullable Parts parts, Call call, Olds olds, int at) {
    Failure failure = condition.test(call, olds, at);
    if (failure != null && parts instanceof ShownParts shown) {
      int clause = failure.miss().clause();
      String text = Text.oneLine(failure.declaration().written(clause).text());
      shown.describe(
          "inherited()", "false: " + text + " (" + failure.declaration().location(clause) + ")");
      failure.explain(call, shown);
    }
    return failure == null;
  }
}
