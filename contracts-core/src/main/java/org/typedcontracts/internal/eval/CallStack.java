package org.typedcontracts.internal.eval;

import java.lang.ref.ReferenceQueue;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.runtime.v1.Track;

/** One thread's checked calls in progress, and its own settings if it has any. */
public final class CallStack extends Track {
  private static final int SCAN_LIMIT = 8;

  /** True while a clause or a listener runs: then nothing is checked. */
  boolean suspended;

  private Frame[] frames = grown(new Frame[0]);
  private final InsideIndex index = new InsideIndex();

  /** How many frames may hold objects; above {@link #depth} only until {@link #release}. */
  private int used;

  /** How many frames have stayed as they were when {@link #index} last saw them. */
  private int indexed;

  private @Nullable Settings override;

  CallStack(Thread owner, ReferenceQueue<Thread> whenGone) {
    super(owner, whenGone);
  }

  /** This thread's stack. */
  public static CallStack current() {
    return CallStacks.current();
  }

  /** This thread's stack, or null if nothing is to be checked or tracked at the moment. */
  public static @Nullable CallStack active() {
    if (GlobalSettings.isDormant()) {
      return null;
    }
    CallStack stack = CallStacks.current();
    return stack.suspended ? null : stack;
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

  @Override
  public void release() {
    while (used > depth) {
      frames[used - 1].clear();
      used--;
    }
  }

  /** A new, empty frame on top. */
  Frame push(Frame.Role role) {
    if (used > depth) {
      release(); // A stack overflow cut the last release short.
    }
    if (depth == frames.length) {
      frames = grown(frames);
    }
    indexed = Math.min(indexed, depth);
    Frame frame = frames[depth];
    frame.role = role;
    used = ++depth;
    return frame;
  }

  Frame frame(int level) {
    return frames[level];
  }

  @Nullable Frame top() {
    return depth == 0 ? null : frames[depth - 1];
  }

  /** Whether an object is under construction or inside a checked call. */
  boolean isInside(@Nullable Object object) {
    int scanned = Math.max(0, depth - SCAN_LIMIT);
    for (int i = depth - 1; i >= scanned; i--) {
      if (frames[i].inside == object) {
        return true;
      }
    }
    if (scanned == 0 || object == null) {
      return false;
    }
    boolean found = index.contains(frames, scanned, Math.min(indexed, scanned), object);
    indexed = scanned;
    return found;
  }

  /** The level of the frame in which an object is being built, or -1. */
  int constructionOf(Object object) {
    int level = depth - 1;
    while (level >= 0
        && !(frames[level].inside == object && frames[level].role == Frame.Role.CONSTRUCTION)) {
      level--;
    }
    return level;
  }

  boolean isConstructing(Class<?> type) {
    return Arrays.stream(frames, 0, depth)
        .anyMatch(frame -> frame.role == Frame.Role.CONSTRUCTION && type.isInstance(frame.inside));
  }

  long bodies() {
    return Arrays.stream(frames, 0, depth).filter(frame -> frame.role == Frame.Role.BODY).count();
  }

  private static Frame[] grown(Frame[] frames) {
    Frame[] grown = Arrays.copyOf(frames, Math.max(4, frames.length * 2));
    for (int i = frames.length; i < grown.length; i++) {
      grown[i] = new Frame();
    }
    return grown;
  }
}
