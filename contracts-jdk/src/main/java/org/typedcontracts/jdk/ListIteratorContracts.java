package org.typedcontracts.jdk;

import java.util.ConcurrentModificationException;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.internal.view.ReadyMade;
import org.typedcontracts.internal.view.SearchOnly;

/** What {@link ListIterator} promises. */
@ContractsFor(ListIterator.class)
@ReadyMade
interface ListIteratorContracts<E> extends ListIterator<E> {
  @Override
  @SearchOnly
  @Ensures({"old(hasPrevious())", "previousIndex() == old(previousIndex()) - 1"})
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "!old(hasPrevious())")
  E previous() throws ConcurrentModificationException;

  @Override
  @SearchOnly
  @Ensures("result == previousIndex() + 1")
  int nextIndex() throws ConcurrentModificationException;

  @Override
  @SearchOnly
  @Ensures("nextIndex() == old(nextIndex()) + 1")
  void add(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException,
          ConcurrentModificationException;
}
