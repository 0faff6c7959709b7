package org.typedcontracts.jdk;

import java.util.Collection;
import java.util.ConcurrentModificationException;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.internal.view.ReadyMade;

/**
 * What {@link Collection} promises. An addition need not make it larger: it may drop another
 * element. And {@code size} counts no further than {@code Integer.MAX_VALUE}.
 */
@ContractsFor(Collection.class)
@ReadyMade(onlyIf = Countable.class)
interface CollectionContracts<E> extends Collection<E> {
  @Override
  @Ensures("result >= 0")
  int size() throws ConcurrentModificationException;

  @Override
  @Ensures("result == (size() == 0)")
  boolean isEmpty() throws ConcurrentModificationException;

  @Override
  @Ensures({"result ==> size() != 0", "!result ==> !Probes.shows(this, element)"})
  boolean contains(Object element) throws ClassCastException, NullPointerException;

  @Override
  @Ensures("result.length == size()")
  Object[] toArray() throws ConcurrentModificationException;

  @Override
  @Ensures({"!result ==> size() == old(size())", "Probes.mayHold(this, element)"})
  boolean add(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException,
          IllegalStateException;

  @Override
  @Ensures({
    "result ==> size() == old(size()) - 1 || size() == Integer.MAX_VALUE",
    "!result ==> size() == old(size())",
    "result ? old(Probes.mayHold(this, element)) : old(Probes.mayLack(this, element))"
  })
  boolean remove(Object element)
      throws UnsupportedOperationException, ClassCastException, NullPointerException;

  @Override
  @Ensures("!result ==> size() == old(size())")
  boolean addAll(Collection<? extends E> elements)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException,
          IllegalStateException;

  @Override
  @Ensures({
    "result ==> size() < old(size()) || size() == Integer.MAX_VALUE",
    "!result ==> size() == old(size())"
  })
  boolean removeAll(Collection<?> elements)
      throws UnsupportedOperationException, ClassCastException, NullPointerException;

  @Override
  @Ensures({
    "result ==> size() < old(size()) || size() == Integer.MAX_VALUE",
    "!result ==> size() == old(size())"
  })
  boolean retainAll(Collection<?> elements)
      throws UnsupportedOperationException, ClassCastException, NullPointerException;

  @Override
  @Ensures("size() == 0")
  void clear() throws UnsupportedOperationException;
}
