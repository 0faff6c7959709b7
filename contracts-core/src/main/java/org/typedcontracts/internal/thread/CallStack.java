package org.typedcontracts.internal.thread;

import java.lang.ref.ReferenceQueue;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.runtime.v2.Status;

/**
 * One thread's checked calls in progress, and its own settings if it has any. Its {@code depth} is
 * the index of the top frame. Its {@code mode} is one of the constants, or else an index, which
 * says that the calls from there up have ended without closing their frames.
 */
public final class CallStack extends Status {
  /** The usual mode. */
  public static final int RUNNING = 0;

  /** The mode while a clause or a listener runs: then nothing is checked. */
  public static final int CHECKING = -1;

  /** The mode after advice has seen a stack overflow, and may have left frames behind. */
  public static final int OVERFLOWED = Integer.MAX_VALUE;

  private static final int[] NO_INDEX = {};

  /** The ticket of a call site that has left no more than an {@link #offer}. */
  public final Frame offering = new Frame(this, 0);

  /**
   * The number of the route that a call site offers to the very next body, or 0. Storing a number
   * takes one instruction, and a reference a dozen.
   */
  public int offer;

  /** Counts down to the next call that is taken as a sample of how busy its method is. */
  public int callsUntilSample;

  /** Whether a call through a proxy may be waiting in some frame. */
  public boolean hasMetProxy;

  /** Whether the constructor that is about to begin was called by {@code this(...)}. */
  public boolean isDelegating;

  /** Whether this thread searches for violations, which are then neither counted nor told. */
  public boolean isInTrial;

  /** Whether clauses are judging a call that a search itself makes, and so may ask anything. */
  public boolean isJudgingSearch;

  /** The number of the thread that this stack belongs to, once that has been asked for. */
  long threadId = -1;

  /** Has no gaps. The first stands for the thread itself, and is always open. */
  Frame[] frames = {new Frame(this, 0)};

  /** The table of {@link InsideIndex}. */
  int[] insideIndex = NO_INDEX;

  private @Nullable Settings override;
  private @Nullable RestingObjects resting;

  CallStack(@Nullable Thread owner, @Nullable ReferenceQueue<Thread> whenGone) {
    super(owner, whenGone);
  }

  /** This thread's stack. */
  public static CallStack current() {
    return CallStacks.current();
  }

  /** The objects whose invariants rest on this thread. */
  public RestingObjects resting() {
    if (resting == null) {
      resting = new RestingObjects();
    }
    return resting;
  }

  /** Whether an object is inside a checked call. The stack is {@linkplain #tidy tidy}. */
  public boolean isInside(Object object) {
    Frame[] open = frames;
    int top = depth;
    if (top > InsideIndex.SCAN_LIMIT) {
      return open[top].self == object || InsideIndex.contains(this, object);
    }
    for (int index = top; index > 0; index--) {
      if (open[index].self == object) {
        return true;
      }
    }
    return false;
  }

  /** Whether a call site may have left an offer for the next body in some frame. */
  public boolean mayHaveOfferInFrame() {
    return top().offer() != null || hasMetProxy;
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
    return mode == CHECKING;
  }

  /**
   * Closes the frames of calls that a stack overflow has ended, and returns the top frame. Checking
   * is not suspended.
   *
   * @param entering a body that has begun and has no frame yet
   */
  public Frame tidy(@Nullable MemberName entering) {
    return isTidy() ? top() : closeEnded(entering);
  }

  /** Whether {@link #tidy} has nothing to do. */
  public boolean isTidy() {
    return mode == RUNNING && !top().ended;
  }

  private Frame closeEnded(@Nullable MemberName entering) {
    if (mode == OVERFLOWED) {
      OverflowRepair.closeEnded(this, entering);
    } else if (mode > 0) {
      closeAbove(mode - 1);
    }
    mode = RUNNING;
    while (top().ended) {
      closeAbove(depth - 1);
    }
    return top();
  }

  /** The first frame that is not open. */
  public Frame spare() {
    int index = depth + 1;
    if (index >= frames.length) {
      grow();
    }
    return frames[index];
  }

  private void grow() {
    Frame[] more = Arrays.copyOf(frames, frames.length * 2 + 1);
    for (int index = frames.length; index < more.length; index++) {
      more[index] = new Frame(this, index);
    }
    frames = more;
  }

  void closeAbove(int index) {
    while (depth > index) {
      frames[depth].clear();
      depth--;
    }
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
