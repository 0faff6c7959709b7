package org.typedcontracts.internal.thread;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.lang.reflect.Executable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What a {@link Frame} is open for. The layers above know the kinds. */
public class Role {
  private static final class Numbered extends WeakReference<Role> {
    final int number;

    Numbered(Role role, int number) {
      super(role, GONE);
      this.number = number;
    }
  }

  private static final ReferenceQueue<Role> GONE = new ReferenceQueue<>();
  private static final Map<Integer, Numbered> NUMBERED = new ConcurrentHashMap<>();
  private static final AtomicInteger LAST_NUMBER = new AtomicInteger();

  /** The method or constructor that has opened the frame; null for a call site. */
  public final @Nullable Executable body;

  /** Whether anything is checked when the call ends. */
  public final boolean checksExit;

  private int number;

  /** A role with nothing to check on exit. */
  public Role(@Nullable Executable body) {
    this(body, false);
  }

  /** For a role that may check the exit. */
  protected Role(@Nullable Executable body, boolean checksExit) {
    this.body = body;
    this.checksExit = checksExit;
  }

  /**
   * A positive number that stands for this role in a frame. Storing it takes one instruction, and a
   * reference a dozen. Whoever uses it must keep the role alive.
   */
  public final synchronized int number() {
    if (number == 0) {
      while (GONE.poll() instanceof Numbered gone) {
        NUMBERED.remove(gone.number);
      }
      int next = LAST_NUMBER.incrementAndGet();
      NUMBERED.put(next, new Numbered(this, next));
      number = next;
    }
    return number;
  }

  static @Nullable Role numbered(int number) {
    Numbered known = NUMBERED.get(number);
    return known == null ? null : known.get();
  }
}
