package org.typedcontracts.internal.eval;

/**
 * Finds an object among the frames of a deep stack in constant time. It is a hash table of frame
 * numbers, which leave in the reverse of the order they came in, and it holds no object.
 */
final class InsideIndex {
  private int[] heads = new int[0];
  private int[] previous = new int[0];
  private int[] buckets = new int[0];
  private int size;

  /**
   * Whether one of the first {@code depth} frames has {@code object} inside.
   *
   * @param unchanged how many frames are as they were at the last lookup
   */
  boolean contains(Frame[] frames, int depth, int unchanged, Object object) {
    if (previous.length < frames.length) {
      int[] newHeads = new int[frames.length * 2];
      int[] newBuckets = new int[frames.length];
      previous = new int[frames.length];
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
      Object inside = frames[size].inside;
      int bucket = inside == null ? 0 : bucket(inside);
      buckets[size] = bucket;
      previous[size] = heads[bucket];
      heads[bucket] = ++size;
    }
    for (int link = heads[bucket(object)]; link > 0; link = previous[link - 1]) {
      if (frames[link - 1].inside == object) {
        return true;
      }
    }
    return false;
  }

  /** Bucket 0 is kept for frames with nothing inside. */
  private int bucket(Object object) {
    return Math.max(1, System.identityHashCode(object) & (heads.length - 1));
  }
}
