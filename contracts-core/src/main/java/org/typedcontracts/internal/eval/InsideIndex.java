package org.typedcontracts.internal.eval;

/**
 * Finds an object among the levels of a deep stack in constant time. It is a hash table of level
 * numbers, which leave in the reverse of the order they came in, and it holds no object.
 */
final class InsideIndex {
  private final CallStack stack;
  private int[] heads = new int[0];
  private int[] previous = heads;
  private int[] buckets = heads;
  private int size;

  InsideIndex(CallStack stack) {
    this.stack = stack;
  }

  /** Takes in the level that has just been opened, and tells whether a lower one has its object. */
  boolean add(StackLevel top) {
    if (top.index >= buckets.length) {
      clear(Integer.highestOneBit(top.index) * 4);
    }
    StackLevel known = top.below;
    while (known != null && !known.indexed) {
      known = known.below;
    }
    // No call stands between the writes of one step, so a stack overflow leaves the table whole.
    for (int unchanged = known == null ? 0 : known.index + 1; size > unchanged; ) {
      size--;
      heads[buckets[size]] = previous[size];
    }
    while (size < top.index) {
      append(stack.level(size));
    }
    append(top);
    for (int link = previous[top.index]; link > 0; link = previous[link - 1]) {
      if (stack.level(link - 1).object == top.object) {
        return true;
      }
    }
    return false;
  }

  /** Levels with nothing inside share bucket 0. */
  private void append(StackLevel level) {
    Object inside = level.object;
    int bucket = inside == null ? 0 : (System.identityHashCode(inside) & (heads.length - 1)) | 1;
    buckets[size] = bucket;
    previous[size] = heads[bucket];
    heads[bucket] = ++size;
    level.indexed = true;
  }

  private void clear(int levels) {
    int[] newHeads = new int[levels * 8];
    int[] newPrevious = new int[levels];
    buckets = new int[levels];
    heads = newHeads;
    previous = newPrevious;
    size = 0;
  }
}
