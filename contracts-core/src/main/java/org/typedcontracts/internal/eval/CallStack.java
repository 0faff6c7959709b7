package org.typedcontracts.internal.eval;

import java.lang.ref.ReferenceQueue;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.runtime.v1.Track;

/** One thread's checked calls in progress, and its own settings if it has any. */
public final class CallStack extends Track {
  private static final int SCAN_LIMIT = 4;

  /** Fills a level that has no object, since null marks one that awaits {@link #settle}. */
  private static final Object NOTHING = new Object();

  /** True while a clause or a listener runs: then nothing is checked. */
  boolean suspended;

  /** The owner's id if its class is {@code Thread} itself, else -1. */
  final long plainThreadId;

  /** Whether a call through a proxy may be waiting in some level. */
  boolean hasUsedProxy;

  /** What the steps of a construction share, by level; null for the body of a method. */
  @Nullable Object[] notes = new Object[inside.length];

  private final InsideIndex index = new InsideIndex();

  /** How many levels have stayed as they were when {@link #index} last saw them. */
  private int indexed;

  private @Nullable Settings override;

  CallStack(Thread owner, ReferenceQueue<Thread> whenGone) {
    super(owner, whenGone);
    plainThreadId = owner.getClass() == Thread.class ? CallStacks.id(owner) : -1;
  }

  /** This thread's stack. */
  public static CallStack current() {
    return CallStacks.current();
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

  /** Adds a level, with an object inside it or none. */
  void push(@Nullable Object object) {
    settle();
    fill(depth, object == null ? NOTHING : object);
    depth++;
  }

  /**
   * Writes down the receiver of the innermost body, if that took an offer. Until then it is only in
   * {@link #offeredTo}: most bodies make no checked call, and are spared a costly reference store.
   */
  void settle() {
    if (depth > 0 && inside[depth - 1] == null) {
      fill(depth - 1, offeredTo);
    }
  }

  private void fill(int level, @Nullable Object object) {
    if (level + 2 >= inside.length) {
      notes = Arrays.copyOf(notes, inside.length * 2);
      inside = Arrays.copyOf(inside, inside.length * 2);
    }
    if (level < indexed) {
      indexed = level;
    }
    inside[level] = object;
  }

  void push(@Nullable Object object, @Nullable Object note) {
    push(object);
    notes[depth - 1] = note;
  }

  /** Removes a level and those above it. */
  void popTo(int level) {
    while (depth > level) {
      depth--;
      inside[depth] = null;
      notes[depth] = null;
    }
  }

  /**
   * Whether an object is under construction or inside a checked call. The stack must be settled.
   */
  boolean isInside(@Nullable Object object) {
    return depth > 0 && (inside[depth - 1] == object || isInsideBelow(object));
  }

  private boolean isInsideBelow(@Nullable Object object) {
    int scanned = Math.max(0, depth - SCAN_LIMIT);
    for (int level = depth - 2; level >= scanned; level--) {
      if (inside[level] == object) {
        return true;
      }
    }
    if (scanned == 0 || object == null) {
      return false;
    }
    boolean found = index.contains(inside, scanned, Math.min(indexed, scanned), object);
    indexed = scanned;
    return found;
  }

  /** The level at which an object is being built, or -1. */
  int constructionOf(Object object) {
    int level = depth - 1;
    while (level >= 0 && !(inside[level] == object && notes[level] != null)) {
      level--;
    }
    return level;
  }

  boolean isConstructing(Class<?> type) {
    return IntStream.range(0, depth)
        .anyMatch(level -> notes[level] != null && type.isInstance(inside[level]));
  }
}
