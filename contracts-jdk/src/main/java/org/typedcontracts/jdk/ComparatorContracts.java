package org.typedcontracts.jdk;

import java.util.Comparator;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.internal.view.ReadyMade;

/** What {@link Comparator} promises. */
@ContractsFor(Comparator.class)
@ReadyMade
interface ComparatorContracts<T> extends Comparator<T> {
  @Override
  @Ensures(
      "Probes.mayTurnRound(this, one, other) ==> Integer.signum(result) == -Integer.signum(compare(other, one))")
  int compare(T one, T other) throws ClassCastException, NullPointerException;
}
