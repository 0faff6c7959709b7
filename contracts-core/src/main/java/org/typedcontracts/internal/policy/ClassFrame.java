package org.typedcontracts.internal.policy;

import java.util.List;
import java.util.function.BiPredicate;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Formula;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.runtime.v1.Conjunct;

/**
 * The idea of the paper's section 7.3.2: a client is not held to a part of the server's
 * precondition that speaks of state the client's type does not have.
 *
 * @param holds whether the conjunct with an index in a declaration is true of the call
 */
public record ClassFrame(Class<?> client, BiPredicate<Declaration, Integer> holds) {
  /** Whether every conjunct of a precondition holds or lies outside the client's frame. */
  public boolean excuses(Formula precondition) {
    if (precondition instanceof Formula.Declared declared) {
      return excuses(declared.declaration());
    }
    return precondition instanceof Formula.Any any
        ? any.parts().stream().anyMatch(this::excuses)
        : precondition.conjuncts().stream().allMatch(this::excuses);
  }

  private boolean excuses(Declaration declaration) {
    List<Conjunct> conjuncts = declaration.clauses().conjuncts();
    for (int i = 0; i < conjuncts.size(); i++) {
      Conjunct conjunct = conjuncts.get(i);
      boolean excused =
          holds.test(declaration, i)
              || (conjunct.inherited()
                  ? excuses(declaration.inherited())
                  : conjunct.reads().stream().anyMatch(this::clientLacks));
      if (!excused) {
        return false;
      }
    }
    return true;
  }

  private boolean clientLacks(String declaringTypes) {
    List<String> declaring = List.of(declaringTypes.split(" "));
    // Interfaces have Object's methods without extending it.
    return !declaring.contains(Object.class.getName())
        && Types.downTo(client).stream().noneMatch(type -> declaring.contains(type.getName()));
  }
}
