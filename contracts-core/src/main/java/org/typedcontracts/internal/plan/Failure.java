package org.typedcontracts.internal.plan;

import org.typedcontracts.Blame;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v2.Olds;

/**
 * Why a condition did not hold.
 *
 * @param olds with {@code at}, what the declaration captured, for evaluating the clause again
 */
public record Failure(Declaration declaration, Miss miss, Blame blame, Olds olds, int at) {
  Failure blaming(Blame other) {
    return new Failure(declaration, miss, other, olds, at);
  }
}
