package org.typedcontracts.internal.thread;

import java.lang.ref.ReferenceQueue;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the current thread's call stack, and keeps neither threads nor class loaders alive. */
final class CallStacks {
  private static final int SLOTS = 1024;
  private static final CallStack NOBODYS = new CallStack(null, null);

  /**
   * The stack of the only living thread that has made a checked call, as in most tests and batches.
   * A second thread ends that for good: reading a stack that its owner keeps writing would slow
   * both down several times.
   */
  private static CallStack sole = NOBODYS;

  /** What was the sole stack when the second thread came. Its owner goes on with it. */
  private static @Nullable CallStack former;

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
    CallStack stack = sole;
    return stack.get() == Thread.currentThread() ? stack : ofAnyThread();
  }

  private static CallStack ofAnyThread() {
    CallStack stack = former == null ? becomeSole() : null;
    if (stack != null) {
      return stack;
    }
    long id = ThreadIds.current();
    stack = BY_ID[slotOf(id)];
    return stack.threadId == id ? stack : find(id);
  }

  /** Null if there is more than one thread, or has been. */
  private static synchronized @Nullable CallStack becomeSole() {
    if (former == null && hasEnded(sole)) {
      sole = new CallStack(Thread.currentThread(), GONE);
      return sole;
    }
    if (former == null) {
      former = sole;
      sole = NOBODYS;
    }
    return null;
  }

  private static CallStack find(long id) {
    Thread thread = Thread.currentThread();
    boolean local = id == ThreadIds.UNKNOWN || ThreadIds.isVirtual(thread);
    CallStack stack = local ? OWN.get() : OF_PLATFORM.get(id);
    if (stack != null) {
      return stack;
    }
    forgetTheGone();
    CallStack earlier = former;
    stack = earlier != null && earlier.get() == thread ? earlier : new CallStack(thread, GONE);
    stack.threadId = id == ThreadIds.UNKNOWN ? -1 : id;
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
