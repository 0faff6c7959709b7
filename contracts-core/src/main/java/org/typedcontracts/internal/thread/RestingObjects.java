package org.typedcontracts.internal.thread;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The objects whose invariants rest on one thread, beyond those that are inside a call. */
public final class RestingObjects {
  /** One entry for each open scope of {@code Contracts.updating}. */
  private final List<Object> updated = new ArrayList<>();

  private final WeakIdentityMap<Integer> occasions = new WeakIdentityMap<>();
  private @Nullable Set<Object> filled;

  RestingObjects() {}

  /** Lets an object's invariants rest once more. */
  public void begin(Object object) {
    updated.add(object);
  }

  /** Undoes one {@link #begin}. */
  public void end(Object object) {
    updated.remove(indexOf(object));
  }

  /** Whether a {@link #begin} is still in force. */
  public boolean include(@Nullable Object object) {
    return indexOf(object) >= 0;
  }

  /**
   * Has the objects that a framework leaves broken noted in a set, or in none; returns the last
   * set.
   */
  public @Nullable Set<Object> noteFilledIn(@Nullable Set<Object> set) {
    Set<Object> before = filled;
    filled = set;
    return before;
  }

  /**
   * Notes an object that was excused because a framework is filling it in.
   *
   * @param occasion stands for the call to the framework during which it does so
   */
  public void noteFilled(Object object, int occasion) {
    occasions.put(object, occasion);
    if (filled != null) {
      filled.add(object);
    }
  }

  /** What {@link #noteFilled} was last told of an object; null if nothing. */
  public @Nullable Integer occasionOfFilling(Object object) {
    return occasions.get(object);
  }

  private int indexOf(@Nullable Object object) {
    return IntStream.range(0, updated.size())
        .filter(i -> updated.get(i) == object)
        .findFirst()
        .orElse(-1);
  }
}
