package org.typedcontracts.jdk;

import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.internal.view.ReadyMade;

/** What {@link Comparable} promises. */
@ContractsFor(Comparable.class)
@ReadyMade
@SuppressWarnings("ComparableType") // Nothing implements it.
interface ComparableContracts<T> extends Comparable<T> {
  @Override
  @Ensures(
      "Probes.mayTurnRound(this, other) ==> Integer.signum(result) == -Integer.signum(Probes.compare(other, this))")
  int compareTo(T other) throws ClassCastException, NullPointerException;
}
