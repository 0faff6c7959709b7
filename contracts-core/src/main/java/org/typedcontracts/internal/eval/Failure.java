package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.runtime.v1.Miss;

/**
 * Why a condition did not hold.
 *
 * @param old what the declaration captured on entry, for evaluating the clause again
 */
record Failure(Declaration declaration, Miss miss, Blame blame, @Nullable Object old) {
  Failure blaming(Blame other) {
    return new Failure(declaration, miss, other, old);
  }
}
