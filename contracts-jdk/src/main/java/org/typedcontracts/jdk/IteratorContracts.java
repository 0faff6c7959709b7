package org.typedcontracts.jdk;

import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;

/** What {@link Iterator} promises. */
@ContractsFor(Iterator.class)
interface IteratorContracts<E> extends Iterator<E> {
  @Override
  @Ensures("old(Probes.hasNext(this))")
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "!old(hasNext())")
  E next() throws ConcurrentModificationException;
}
