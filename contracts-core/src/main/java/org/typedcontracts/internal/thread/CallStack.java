package org.typedcontracts.internal.thread;

import java.lang.ref.ReferenceQueue;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.runtime.v1.Track;

/**
 * One thread's checked calls in progress, and its own settings if it has any. Its {@code depth} is
 * the index of the top frame.
 */
public final class CallStack extends Track {
  /** Up to this depth a scan is cheaper than the index, which needs identity hash codes. */
  private static final int SCAN_LIMIT = 24;

  private static final int[] NO_INDEX = {};

  final long threadId;

  /** Has no gaps. The first stands for the thread itself, and is always open. */
  Frame[] frames = {new Frame(this, 0, 0)};

  /** The table of {@link InsideIndex}. */
  int[] insideIndex = NO_INDEX;

  /** Whether a call through a proxy may be waiting in some frame. */
  public boolean hasMetProxy;

  /** Whether advice has seen a stack overflow, and {@link Leftovers} may have work to do. */
  public boolean hasOverflowed;

  /** Whether the constructor that is about to begin was called by {@code this(...)}. */
  public boolean isDelegating;

  private @Nullable Settings override;

  CallStack(@Nullable Thread owner, long threadId, @Nullable ReferenceQueue<Thread> whenGone) {
    super(owner, whenGone);
    this.threadId = threadId;
    frames[0].state = Frame.RUNNING;
  }

  /** This thread's stack. */
  public static CallStack current() {
    CallStack stack = CallStacks.guess();
    return stack.isCurrent() ? stack : CallStacks.find();
  }

  /** Whether this is the current thread's stack. */
  public boolean isCurrent() {
    return threadId == ThreadIds.current();
  }

  /** The innermost open frame. */
  public Frame top() {
    return frames[depth];
  }

  /** The open frame at an index from 1 to {@code depth}. */
  public Frame frame(int index) {
    return frames[index];
  }

  /** Whether nothing is checked at the moment, because a clause or a listener is running. */
  public boolean isSuspended() {
    return frames[depth].state == Frame.CHECKING;
  }

  /** Whether {@link #spare} may stand for {@link #next}. */
  public boolean isReady() {
    return frames[depth].state != Frame.ENDED
        && depth + 1 < frames.length
        && spare().state == Frame.ENDED
        && !hasOverflowed;
  }

  /** The first frame that is not open. */
  public Frame spare() {
    return frames[depth + 1];
  }

  /** The frame for the next call. */
  public Frame next() {
    while (top().state == Frame.ENDED) {
      top().close();
    }
    if (depth + 1 == frames.length) {
      Frame[] more = Arrays.copyOf(frames, frames.length * 2 + 1);
      for (int index = frames.length; index < more.length; index++) {
        more[index] = new Frame(this, index, 0);
      }
      frames = more;
    }
    // Advice of format 1 lowers the depth and leaves the frame as it is.
    if (spare().state != Frame.ENDED) {
      spare().clear();
    }
    return spare();
  }

  void closeAbove(int index) {
    while (depth > index) {
      frames[depth].clear();
      depth--;
    }
  }

  /** Whether an object is inside a checked call, or under construction. */
  public boolean isInside(@Nullable Object object) {
    if (depth > SCAN_LIMIT) {
      return InsideIndex.contains(this, object);
    }
    for (int index = depth; index > 0; index--) {
      Frame frame = frames[index];
      if (frame.object == object && frame.state == Frame.RUNNING) {
        return true;
      }
    }
    return false;
  }

  /** Whether the settings of all threads are in force on this one. */
  public boolean followsGlobalSettings() {
    return override == null;
  }

  /** The settings in force on this thread. */
  public Settings settings() {
    Settings own = override;
    return own != null ? own : GlobalSettings.get();
  }

  /** Gives this thread settings of its own, and returns what takes them back, once. */
  public Runnable override(Settings settings) {
    int checking = settings.isOff() ? 0 : 1;
    GlobalSettings.countScope(checking);
    Settings before = override;
    override = settings;
    AtomicBoolean undone = new AtomicBoolean();
    return () -> {
      if (!undone.getAndSet(true)) {
        override = before;
        GlobalSettings.countScope(-checking);
      }
    };
  }
}
