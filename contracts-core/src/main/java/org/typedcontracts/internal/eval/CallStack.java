package org.typedcontracts.internal.eval;

import java.lang.ref.ReferenceQueue;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.runtime.v1.Level;
import org.typedcontracts.runtime.v1.Track;

/** One thread's checked calls in progress, and its own settings if it has any. */
public final class CallStack extends Track {
  /** True while a clause or a listener runs: then nothing is checked. */
  boolean suspended;

  /** The owner's id if its class is {@code Thread} itself, else -1. */
  final long plainThreadId;

  /** Whether a call through a proxy may be waiting in some level. */
  boolean hasUsedProxy;

  /** Has no gaps. Levels are kept and used again, so that a call allocates nothing. */
  StackLevel[] levels = {new StackLevel(this, null)};

  /** The table of {@link InsideIndex}. */
  int[] insideIndex = {};

  /** This thread's own settings. */
  @Nullable Settings override;

  CallStack(Thread owner, long plainThreadId, ReferenceQueue<Thread> whenGone) {
    super(owner, whenGone);
    this.plainThreadId = plainThreadId;
  }

  /** This thread's stack. */
  public static CallStack current() {
    CallStack stack = CallStacks.atHand();
    return stack != null ? stack : CallStacks.find();
  }

  /** Whether nothing is checked at the moment, because a clause or a listener is running. */
  public boolean isSuspended() {
    return suspended;
  }

  /** The settings in force on this thread. */
  public Settings settings() {
    Settings own = override;
    return own != null ? own : GlobalSettings.get();
  }

  /** Gives this thread settings of its own, and returns what takes them back, once. */
  public Runnable override(Settings settings) {
    if (!settings.isOff()) {
      GlobalSettings.wake();
    }
    Settings before = override;
    override = settings;
    AtomicBoolean undone = new AtomicBoolean();
    return () -> {
      if (!undone.getAndSet(true)) {
        override = before;
      }
    };
  }

  /** The first level that is not open. */
  public Level level() {
    return level(depth);
  }

  /** The same, if it can be had with no call that the JIT would have to keep. */
  public static @Nullable Level levelAtHand() {
    CallStack stack = CallStacks.atHand();
    return stack == null ? null : stack.knownLevel(stack.depth);
  }

  @Nullable StackLevel knownLevel(int number) {
    StackLevel[] known = levels;
    // In this form the JIT takes the test for the array's own range check.
    return number >= 0 && number < known.length ? known[number] : null;
  }

  StackLevel level(int number) {
    StackLevel level = knownLevel(number);
    return level != null ? level : grow(number);
  }

  private StackLevel grow(int number) {
    StackLevel[] more = Arrays.copyOf(levels, number * 2);
    for (int i = levels.length; i < more.length; i++) {
      more[i] = new StackLevel(this, more[i - 1]);
    }
    levels = more;
    return more[number];
  }

  /** The innermost open level. */
  @Nullable StackLevel top() {
    return depth == 0 ? null : levels[depth - 1];
  }
}
