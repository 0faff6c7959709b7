package org.typedcontracts.jdk;

import java.util.Deque;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.internal.view.ReadyMade;

/** What {@link Deque} promises. */
@ContractsFor(Deque.class)
@ReadyMade(onlyIf = {Countable.class, Peekable.class})
interface DequeContracts<E> extends Deque<E> {
  @Override
  @Ensures("Probes.mayEqual(peekFirst(), element)")
  void addFirst(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException,
          IllegalStateException;

  @Override
  @Ensures("result ? Probes.mayEqual(peekFirst(), element) : size() == old(size())")
  boolean offerFirst(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException;

  @Override
  @Ensures({"size() == old(size()) - 1", "Probes.mayEqual(result, old(peekFirst()))"})
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "old(size()) == 0")
  E removeFirst() throws UnsupportedOperationException;

  @Override
  @Ensures(
      "old(size()) == 0 ? result == null : size() == old(size()) - 1 && Probes.mayEqual(result, old(peekFirst()))")
  @Nullable E pollFirst() throws UnsupportedOperationException;

  @Override
  @Ensures("Probes.mayEqual(peekLast(), element)")
  void addLast(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException,
          IllegalStateException;

  @Override
  @Ensures("result ? Probes.mayEqual(peekLast(), element) : size() == old(size())")
  boolean offerLast(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException;

  @Override
  @Ensures({"size() == old(size()) - 1", "Probes.mayEqual(result, old(peekLast()))"})
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "old(size()) == 0")
  E removeLast() throws UnsupportedOperationException;

  @Override
  @Ensures(
      "old(size()) == 0 ? result == null : size() == old(size()) - 1 && Probes.mayEqual(result, old(peekLast()))")
  @Nullable E pollLast() throws UnsupportedOperationException;

  @Override
  @Ensures("Probes.mayEqual(peekFirst(), element)")
  void push(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException,
          IllegalStateException;

  @Override
  @Ensures({"size() == old(size()) - 1", "Probes.mayEqual(result, old(peekFirst()))"})
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "old(size()) == 0")
  E pop() throws UnsupportedOperationException;
}
