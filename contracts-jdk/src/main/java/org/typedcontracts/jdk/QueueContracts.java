package org.typedcontracts.jdk;

import java.util.NoSuchElementException;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.internal.view.ReadyMade;

/** What {@link Queue} promises. */
@ContractsFor(Queue.class)
@ReadyMade(onlyIf = {Countable.class, Peekable.class})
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
    "old(size()) == 0 ==> result == null",
    "result != null ==> size() == old(size()) - 1 && Probes.mayEqual(result, old(peek()))"
  })
  @Nullable E poll() throws UnsupportedOperationException;

  @Override
  @Ensures({"size() == old(size()) - 1", "Probes.mayEqual(result, old(peek()))"})
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "old(peek()) == null")
  E remove() throws UnsupportedOperationException;

  @Override
  @Ensures({"size() == old(size())", "size() == 0 ==> result == null"})
  @Nullable E peek();

  @Override
  @Ensures({"size() != 0", "size() == old(size())"})
  @EnsuresOnThrow(on = NoSuchElementException.class, value = "peek() == null")
  E element();
}
