package org.typedcontracts.internal.eval;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the current thread's call stack, and keeps neither threads nor class loaders alive. */
final class CallStacks {
  private static final int SLOTS = 1024;

  /** A shortcut by thread id. Each hit is verified, so races and equal ids do no harm. */
  private static final @Nullable CallStack[] BY_ID = new CallStack[SLOTS];

  /** Weak, or a pooled thread would pin this library's loader after its application has gone. */
  private static final ThreadLocal<WeakReference<CallStack>> OWN = new ThreadLocal<>();

  /** Keeps each stack for as long as its thread. */
  private static final Set<CallStack> LIVE = ConcurrentHashMap.newKeySet();

  private static final ReferenceQueue<Thread> GONE = new ReferenceQueue<>();

  private CallStacks() {}

  static CallStack current() {
    Thread thread = Thread.currentThread();
    CallStack stack = BY_ID[slot(thread)];
    // Comparing ids lets the JIT share work between lookups, but a subclass may override getId.
    boolean own =
        stack != null
            && (thread.getClass() == Thread.class
                ? stack.plainThreadId == id(thread)
                : stack.refersTo(thread));
    return stack != null && own ? stack : find(thread);
  }

  @SuppressWarnings("deprecation") // Its successor came with Java 19.
  static long id(Thread thread) {
    return thread.getId();
  }

  private static int slot(Thread thread) {
    return (int) id(thread) & (SLOTS - 1);
  }

  private static CallStack find(Thread thread) {
    WeakReference<CallStack> own = OWN.get();
    CallStack stack = own == null ? null : own.get();
    if (stack == null) {
      stack = adopt(thread);
    }
    // A running thread keeps its slot; two that took turns would fight over the cache line.
    CallStack other = BY_ID[slot(thread)];
    Thread holder = other == null ? null : other.get();
    if (holder == null || holder.getState() == Thread.State.TERMINATED) {
      BY_ID[slot(thread)] = stack;
    }
    return stack;
  }

  private static CallStack adopt(Thread thread) {
    for (Reference<?> gone = GONE.poll(); gone != null; gone = GONE.poll()) {
      LIVE.remove(gone);
    }
    CallStack stack = new CallStack(thread, GONE);
    LIVE.add(stack);
    OWN.set(new WeakReference<>(stack));
    return stack;
  }
}
