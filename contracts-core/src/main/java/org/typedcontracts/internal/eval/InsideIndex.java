package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;

/**
 * Finds an object among the levels of a deep stack in constant time. It is a hash table of level
 * numbers, which leave in the reverse of the order they came in, and it holds no object.
 */
final class InsideIndex {
  private int[] heads = new int[0];
  private int[] previous = new int[0];
  private int[] buckets = new int[0];
  private int size;

  /**
   * Whether one of the first {@code depth} levels has {@code object} inside.
   *
   * @param unchanged how many levels are as they were at the last lookup
   */
  boolean contains(@Nullable Object[] inside, int depth, int unchanged, Object object) {
    if (previous.length < inside.length) {
      int[] newHeads = new int[inside.length * 2];
      int[] newBuckets = new int[inside.length];
      previous = new int[inside.length];
      heads = newHeads;
      buckets = newBuckets;
      size = 0;
    }
    // No call stands between the writes of one step, so a stack overflow leaves the table whole.
    while (size > unchanged) {
      size--;
      heads[buckets[size]] = previous[size];
    }
    while (size < depth) {
      Object entered = inside[size];
      int bucket = entered == null ? 0 : bucket(entered);
      buckets[size] = bucket;
      previous[size] = heads[bucket];
      heads[bucket] = ++size;
    }
    for (int link = heads[bucket(object)]; link > 0; link = previous[link - 1]) {
      if (inside[link - 1] == object) {
        return true;
      }
    }
    return false;
  }

  /** Bucket 0 is kept for levels with nothing inside. */
  private int bucket(Object object) {
    return Math.max(1, System.identityHashCode(object) & (heads.length - 1));
  }
}
