package org.typedcontracts.jdk;

import java.util.Comparator;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;

/** What {@link Comparator} promises. */
@ContractsFor(Comparator.class)
interface ComparatorContracts<T> extends Comparator<T> {
  @Override
  @Ensures("Integer.signum(result) == -Integer.signum(compare(other, one))")
  int compare(T one, T other) throws ClassCastException, NullPointerException;
}
