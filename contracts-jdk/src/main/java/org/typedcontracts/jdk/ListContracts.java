package org.typedcontracts.jdk;

import java.util.ConcurrentModificationException;
import java.util.List;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.internal.view.ReadyMade;

/** What {@link List} promises. */
@ContractsFor(List.class)
@ReadyMade(onlyIf = Countable.class)
interface ListContracts<E> extends List<E> {
  @Override
  @Ensures({"result", "size() == old(size()) + 1", "Probes.mayHaveAt(this, size() - 1, element)"})
  boolean add(E element);

  @Override
  @Ensures({
    "0 <= index && index <= old(size())",
    "size() == old(size()) + 1",
    "Probes.mayHaveAt(this, index, element)"
  })
  @EnsuresOnThrow(on = IndexOutOfBoundsException.class, value = "index < 0 || index > old(size())")
  void add(int index, E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException;

  @Override
  @Ensures("0 <= index && index < old(size())")
  @EnsuresOnThrow(on = IndexOutOfBoundsException.class, value = "index < 0 || index >= old(size())")
  E get(int index) throws ConcurrentModificationException;

  @Override
  @Ensures({
    "0 <= index && index < old(size())",
    "size() == old(size())",
    "Probes.mayHaveAt(this, index, element)"
  })
  @EnsuresOnThrow(on = IndexOutOfBoundsException.class, value = "index < 0 || index >= old(size())")
  E set(int index, E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException;

  @Override
  @Ensures({"0 <= index && index < old(size())", "size() == old(size()) - 1"})
  @EnsuresOnThrow(on = IndexOutOfBoundsException.class, value = "index < 0 || index >= old(size())")
  E remove(int index) throws UnsupportedOperationException;

  @Override
  @Ensures({
    "-1 <= result && result < size()",
    "result >= 0 ? Probes.mayHaveAt(this, result, element) : Probes.mayLack(this, element)"
  })
  int indexOf(Object element) throws ClassCastException, NullPointerException;
}
