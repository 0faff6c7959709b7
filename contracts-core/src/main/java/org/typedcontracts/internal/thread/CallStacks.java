package org.typedcontracts.internal.thread;

import java.lang.ref.ReferenceQueue;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the current thread's call stack, and keeps neither threads nor class loaders alive. */
final class CallStacks {
  private static final int SLOTS = 1024;
  private static final CallStack NOBODYS = new CallStack(null, -1, null);

  /**
   * The stack of the first thread that made a checked call, which in tests and batches is the only
   * one. It changes only when that thread has ended, and each reader checks that it is its own.
   */
  private static CallStack first = NOBODYS;

  /** A cache by thread id. Each hit is verified, so a race only costs a look into the maps. */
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

  static CallStack current() {
    CallStack stack = first;
    return stack.get() == Thread.currentThread() ? stack : ofLaterThread();
  }

  private static CallStack ofLaterThread() {
    if (first == NOBODYS && becomeFirst()) {
      return first;
    }
    long id = ThreadIds.current();
    CallStack stack = BY_ID[slotOf(id)];
    return stack.threadId == id ? stack : find(id);
  }

  private static synchronized boolean becomeFirst() {
    boolean isFree = hasEnded(first);
    if (isFree) {
      first = new CallStack(Thread.currentThread(), -1, null);
    }
    return isFree;
  }

  private static CallStack find(long id) {
    Thread thread = Thread.currentThread();
    boolean local = id == ThreadIds.UNKNOWN || ThreadIds.isVirtual(thread);
    CallStack stack = local ? OWN.get() : OF_PLATFORM.get(id);
    if (stack != null) {
      return stack;
    }
    if (!local && hasEnded(first) && becomeFirst()) {
      return first;
    }
    forgetTheGone();
    stack = new CallStack(thread, id == ThreadIds.UNKNOWN ? -1 : id, GONE);
    if (local) {
      OWN.set(stack);
    } else {
      OF_PLATFORM.put(id, stack);
    }
    // A running thread keeps its slot; two that took turns would fight over the cache line.
    if (id != ThreadIds.UNKNOWN && hasEnded(BY_ID[slotOf(id)])) {
      BY_ID[slotOf(id)] = stack;
    }
    return stack;
  }

  private static boolean hasEnded(CallStack stack) {
    Thread owner = stack.get();
    return owner == null || !owner.isAlive();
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
