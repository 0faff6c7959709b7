package org.typedcontracts.internal.eval;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the current thread's call stack, and keeps neither threads nor class loaders alive. */
public final class CallStacks {
  private static final int SLOTS = 1024;

  /** A shortcut by thread id. Each hit is verified, so races and equal ids do no harm. */
  private static final @Nullable CallStack[] BY_ID = new CallStack[SLOTS];

  /** Weak, or a pooled thread would pin this library's loader after its application has gone. */
  private static final ThreadLocal<WeakReference<CallStack>> OWN = new ThreadLocal<>();

  /** Keeps each stack for as long as its thread. */
  private static final Set<CallStack> LIVE = ConcurrentHashMap.newKeySet();

  private static final ReferenceQueue<Thread> GONE = new ReferenceQueue<>();

  private CallStacks() {}

  /**
   * This thread's stack, if it is in the table. It calls no helper: clauses reach it through the
   * methods that they call, at the limit of how deep the JIT inlines.
   */
  @SuppressWarnings("deprecation") // The successor of getId came with Java 19.
  public static @Nullable CallStack atHand() {
    Thread thread = Thread.currentThread();
    long id = thread.getId();
    CallStack stack = BY_ID[(int) id & (SLOTS - 1)];
    // Comparing ids lets the JIT share work between lookups, but a subclass may override getId.
    return stack != null
            && (thread.getClass() == Thread.class
                ? stack.plainThreadId == id
                : stack.refersTo(thread))
        ? stack
        : null;
  }

  @SuppressWarnings("deprecation")
  static CallStack find() {
    Thread thread = Thread.currentThread();
    WeakReference<CallStack> own = OWN.get();
    CallStack stack = own == null ? null : own.get();
    if (stack == null) {
      stack = adopt(thread, thread.getClass() == Thread.class ? thread.getId() : -1);
    }
    // A running thread keeps its slot; two that took turns would fight over the cache line.
    int slot = (int) thread.getId() & (SLOTS - 1);
    CallStack other = BY_ID[slot];
    Thread holder = other == null ? null : other.get();
    if (holder == null || holder.getState() == Thread.State.TERMINATED) {
      BY_ID[slot] = stack;
    }
    return stack;
  }

  private static CallStack adopt(Thread thread, long plainThreadId) {
    for (Reference<?> gone = GONE.poll(); gone != null; gone = GONE.poll()) {
      LIVE.remove(gone);
    }
    CallStack stack = new CallStack(thread, plainThreadId, GONE);
    LIVE.add(stack);
    OWN.set(new WeakReference<>(stack));
    return stack;
  }
}
