package org.typedcontracts.internal.thread;

import java.lang.ref.ReferenceQueue;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.runtime.v2.Status;

/**
 * One thread's checked calls in progress, and its own settings if it has any. Its {@code depth} is
 * the index of the top frame.
 */
public final class CallStack extends Status {
  /**
   * The usual {@code mode}. A positive one says that the frames from that index up have ended, and
   * one below {@link #CHECKING} is an {@link #offer}.
   */
  public static final int RUNNING = 0;

  /** The {@code mode} while a clause or a listener runs: then nothing is checked. */
  public static final int CHECKING = -1;

  private static final int[] NO_INDEX = {};

  /** The number of the thread that this stack belongs to. */
  public final long threadId;

  /** Has no gaps. The first stands for the thread itself, and is always open. */
  Frame[] frames = {new Frame(this, 0, 0)};

  /** The table of {@link InsideIndex}. */
  int[] insideIndex = NO_INDEX;

  /** Whether a call through a proxy may be waiting in some frame. */
  public boolean hasMetProxy;

  /** Whether advice has seen a stack overflow, and {@link OverflowRepair} may have work to do. */
  boolean hasOverflowed;

  /** Whether calls may have ended by lowering the depth, and left their frames as they were. */
  private boolean isUntidy;

  /** Either of these two. */
  private boolean needsCare;

  /** Whether the constructor that is about to begin was called by {@code this(...)}. */
  public boolean isDelegating;

  /** Whether this thread searches for violations, which are then neither counted nor told. */
  public boolean isInTrial;

  private @Nullable Settings override;
  private @Nullable RestingObjects rests;

  CallStack(@Nullable Thread owner, long threadId, @Nullable ReferenceQueue<Thread> whenGone) {
    super(owner, whenGone);
    this.threadId = threadId;
  }

  /** This thread's stack. */
  public static CallStack current() {
    CallStack stack = CallStacks.guess();
    return stack.isCurrent() ? stack : CallStacks.find();
  }

  /** Whether this is the current thread's stack. */
  public boolean isCurrent() {
    return CallStacks.isCurrent(threadId);
  }

  /** The objects whose invariants rest on this thread. */
  public RestingObjects rests() {
    if (rests == null) {
      rests = new RestingObjects();
    }
    return rests;
  }

  /** Whether an object is inside a checked call. */
  public boolean isInside(Object object) {
    return IntStream.rangeClosed(1, depth)
        .anyMatch(i -> frames[i].object == object && !frames[i].isOffer);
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

  /** Whether the {@link #spare} is there, and nothing is to be cleared up first. */
  public boolean isReady() {
    int spare = depth + 1;
    // In this form the JIT takes the test for the array's own range check.
    return mode <= RUNNING && !needsCare && spare >= 0 && spare < frames.length;
  }

  /** The first frame that is not open. */
  public Frame spare() {
    return frames[depth + 1];
  }

  /**
   * The mode in which a call site tells the very next body its role. That needs no frame and no
   * receiver, and so is only for a body that nothing can come before.
   */
  public static int offer(Role role) {
    return CHECKING - role.number();
  }

  /** Forgets an offer that no body has taken. */
  public void withdrawOffer() {
    if (mode < CHECKING) {
      mode = RUNNING;
    }
  }

  /** The role that a call site has offered by the mode, if any. */
  public @Nullable Role offered() {
    return mode < CHECKING ? Role.numbered(CHECKING - mode) : null;
  }

  /**
   * The frame for the next call.
   *
   * @param entering the body that it is for, if it is for one
   */
  public Frame next(@Nullable MemberName entering) {
    if (!isReady()) {
      tidy(entering);
    }
    return spare();
  }

  /** Takes away the frames of calls that have ended, and makes room for one more. */
  public void tidy(@Nullable MemberName entering) {
    if (mode > 0) {
      closeAbove(Math.min(depth, mode - 1));
      mode = RUNNING;
    }
    if (hasOverflowed) {
      OverflowRepair.drop(this, entering);
      hasOverflowed = false;
      needsCare = isUntidy;
    }
    if (depth + 1 == frames.length) {
      Frame[] more = Arrays.copyOf(frames, frames.length * 2 + 1);
      for (int index = frames.length; index < more.length; index++) {
        more[index] = new Frame(this, index, 0);
      }
      frames = more;
    }
    if (isUntidy) {
      spare().clear();
    }
  }

  /** Notes that advice may have been unable to close its frames. */
  public void noteOverflow() {
    hasOverflowed = true;
    needsCare = true;
  }

  /** Notes that calls on this thread may end by doing no more than lower the depth. */
  public void allowUntidyCalls() {
    isUntidy = true;
    needsCare = true;
  }

  void closeAbove(int index) {
    while (depth > index) {
      frames[depth].clear();
      depth--;
    }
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
