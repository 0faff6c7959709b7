package org.typedcontracts.internal.plan;

import org.typedcontracts.Blame;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.report.ShownParts;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v2.Olds;
import org.typedcontracts.runtime.v3.Call;

/**
 * Why a condition did not hold.
 *
 * @param olds with {@code at}, what the declaration captured, for evaluating the clause again
 */
public record Failure(Declaration declaration, Miss miss, Blame blame, Olds olds, int at) {
  Failure blaming(Blame other) {
    return new Failure(declaration, miss, other, olds, at);
  }

  boolean isReadyMadeInRunningProgram(Pairing pairing) {
    return pairing.running() && declaration.isReadyMade();
  }

  /** Room for the values of its parts. Showing those of a ready-made clause must change nothing. */
  public ShownParts emptyParts(Pairing pairing) {
    return new ShownParts(pairing.member(), !isReadyMadeInRunningProgram(pairing));
  }

  /** Evaluates the clause again, and notes the values of its parts. */
  public ShownParts explain(Call call, ShownParts parts) {
    try {
      declaration.clauses().explain(miss.clause(), parts, call, olds, at);
      return parts;
    } catch (Throwable thrown) {
      // A consumed stream, say. The parts so far are still worth showing.
      return parts;
    }
  }
}
