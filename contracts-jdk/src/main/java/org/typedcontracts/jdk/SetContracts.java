package org.typedcontracts.jdk;

import java.util.Set;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.internal.view.ReadyMade;

/** What {@link Set} promises. */
@ContractsFor(Set.class)
@ReadyMade(onlyIf = Countable.class)
interface SetContracts<E> extends Set<E> {
  @Override
  @Ensures({
    "size() == old(size()) + (result ? 1 : 0) || size() == Integer.MAX_VALUE",
    "result ? old(Probes.mayLack(this, element)) : old(Probes.mayHold(this, element))",
    "Probes.mayHold(this, element)"
  })
  boolean add(E element);

  @Override
  @Ensures({"inherited()", "Probes.mayLack(this, element)"})
  boolean remove(Object element);
}
