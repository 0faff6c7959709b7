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

  /** True while a clause or a listener runs: then nothing is checked. */
  boolean suspended;

  final long threadId;

  /** Whether the call that has just been noted must be checked at its site. */
  boolean checksAtCallSite;

  /** What the steps of a construction share, by level; null for the body of a method. */
  @Nullable Object[] notes = new Object[inside.length];

  private final InsideIndex index = new InsideIndex();

  /** How many levels have stayed as they were when {@link #index} last saw them. */
  private int indexed;

  private @Nullable Settings override;

  CallStack(Thread owner, ReferenceQueue<Thread> whenGone) {
    super(owner, whenGone);
    threadId = owner.getId();
  }

  /** This thread's stack. */
  public static CallStack current() {
    return CallStacks.current();
  }

  /** Whether nothing is checked at the moment, because a clause or a listener is running. */
  public boolean isSuspended() {
    return suspended;
  }

  /** Whether the call that has just been noted has no woven body to check it. */
  public boolean checksAtCallSite() {
    return checksAtCallSite;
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
    int level = depth;
    if (level + 1 == inside.length) {
      notes = Arrays.copyOf(notes, inside.length * 2);
      inside = Arrays.copyOf(inside, inside.length * 2);
    }
    if (level < indexed) {
      indexed = level;
    }
    inside[level] = object;
    depth = level + 1;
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

  /** Whether an object is under construction or inside a checked call. */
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
