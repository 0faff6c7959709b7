package org.typedcontracts.internal.thread;

import java.lang.ref.ReferenceQueue;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the current thread's call stack, and keeps neither threads nor class loaders alive. */
public final class CallStacks {
  private static final int SLOTS = 1024;
  private static final CallStack NOBODYS = new CallStack(null, -1, null);

  /** A shortcut by thread id. Each hit is verified, so races do no harm. */
  private static final CallStack[] BY_ID = new CallStack[SLOTS];

  /**
   * The stacks of platform threads. In a thread local, a pooled thread would pin this library's
   * loader after its application has gone, and the common pool would drop the stack after each
   * task.
   */
  private static final Map<Long, CallStack> OF_PLATFORM = new ConcurrentHashMap<>();

  /** Those of virtual threads, which come in millions and must take their stacks with them. */
  private static final ThreadLocal<CallStack> OWN = new ThreadLocal<>();

  private static final ReferenceQueue<Thread> GONE = new ReferenceQueue<>();

  static {
    Arrays.fill(BY_ID, NOBODYS);
  }

  private CallStacks() {}

  /** A stack that is most likely the {@linkplain CallStack#isCurrent current} one. */
  public static CallStack guess() {
    return BY_ID[slotOf(ThreadIds.current())];
  }

  /** Whether a stack's {@code threadId} is that of the current thread. */
  public static boolean isCurrent(long threadId) {
    return threadId == ThreadIds.current();
  }

  /** The current thread's stack. */
  public static CallStack find() {
    Thread thread = Thread.currentThread();
    long id = ThreadIds.current();
    boolean local = id == ThreadIds.UNKNOWN || ThreadIds.isVirtual(thread);
    CallStack stack = local ? OWN.get() : OF_PLATFORM.get(id);
    if (stack != null) {
      return stack;
    }
    forgetTheGone();
    stack = new CallStack(thread, id == ThreadIds.UNKNOWN ? -1 : id, GONE);
    if (local) {
      OWN.set(stack);
    } else {
      OF_PLATFORM.put(id, stack);
    }
    // A running thread keeps its slot; two that took turns would fight over the cache line.
    Thread holder = BY_ID[slotOf(id)].get();
    if (id != ThreadIds.UNKNOWN && (holder == null || !holder.isAlive())) {
      BY_ID[slotOf(id)] = stack;
    }
    return stack;
  }

  private static void forgetTheGone() {
    while (GONE.poll() instanceof CallStack gone) {
      OF_PLATFORM.remove(gone.threadId);
      if (BY_ID[slotOf(gone.threadId)] == gone) {
        BY_ID[slotOf(gone.threadId)] = NOBODYS;
      }
    }
  }

  private static int slotOf(long id) {
    return (int) id & (SLOTS - 1);
  }
}
