package org.typedcontracts.jdk;

import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.internal.view.ReadyMade;
import org.typedcontracts.internal.view.SearchOnly;

/** What {@link Iterator} promises. Its {@code hasNext} may move on, block or fetch. */
@ContractsFor(Iterator.class)
@ReadyMade
interface IteratorContracts<E> extends Iterator<E> {
  @Override
  @SearchOnly
  @Ensures("old(Probes.hasNext(this))")
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "!old(hasNext())")
  E next() throws ConcurrentModificationException;
}
