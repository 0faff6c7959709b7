package org.typedcontracts.jdk;

import java.util.Deque;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;

/** What {@link Deque} promises. */
@ContractsFor(value = Deque.class, imports = Objects.class)
interface DequeContracts<E> extends Deque<E> {
  @Override
  @Ensures("Objects.equals(peekFirst(), element)")
  void addFirst(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException,
          IllegalStateException;

  @Override
  @Ensures("result ? Objects.equals(peekFirst(), element) : size() == old(size())")
  boolean offerFirst(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException;

  @Override
  @Ensures({"size() == old(size()) - 1", "Objects.equals(result, old(peekFirst()))"})
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "old(isEmpty())")
  E removeFirst() throws UnsupportedOperationException;

  @Override
  @Ensures(
      "old(isEmpty()) ? result == null : size() == old(size()) - 1 && Objects.equals(result, old(peekFirst()))")
  @Nullable E pollFirst() throws UnsupportedOperationException;

  @Override
  @Ensures("Objects.equals(peekLast(), element)")
  void addLast(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException,
          IllegalStateException;

  @Override
  @Ensures("result ? Objects.equals(peekLast(), element) : size() == old(size())")
  boolean offerLast(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException;

  @Override
  @Ensures({"size() == old(size()) - 1", "Objects.equals(result, old(peekLast()))"})
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "old(isEmpty())")
  E removeLast() throws UnsupportedOperationException;

  @Override
  @Ensures(
      "old(isEmpty()) ? result == null : size() == old(size()) - 1 && Objects.equals(result, old(peekLast()))")
  @Nullable E pollLast() throws UnsupportedOperationException;

  @Override
  @Ensures("Objects.equals(peekFirst(), element)")
  void push(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException,
          IllegalStateException;

  @Override
  @Ensures({"size() == old(size()) - 1", "Objects.equals(result, old(peekFirst()))"})
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "old(isEmpty())")
  E pop() throws UnsupportedOperationException;
}
