package org.typedcontracts.jdk;

import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;

/** What {@link Queue} promises. */
@ContractsFor(value = Queue.class, imports = Objects.class)
interface QueueContracts<E> extends Queue<E> {
  @Override
  @Ensures("result ? Probes.mayHold(this, element) : size() == old(size())")
  boolean offer(E element)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException;

  @Override
  @Ensures({
    "old(isEmpty()) ==> result == null",
    "result != null ==> size() == old(size()) - 1 && result.equals(old(peek()))"
  })
  @Nullable E poll() throws UnsupportedOperationException;

  @Override
  @Ensures({"size() == old(size()) - 1", "Objects.equals(result, old(peek()))"})
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "old(peek()) == null")
  E remove() throws UnsupportedOperationException;

  @Override
  @Ensures({"size() == old(size())", "isEmpty() ==> result == null"})
  @Nullable E peek();

  @Override
  @Ensures({"!isEmpty()", "size() == old(size())"})
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "peek() == null")
  E element();
}
