package org.typedcontracts.internal.thread;

/**
 * Finds an object among the frames of a deep stack in constant time. It is a hash table of frame
 * indexes with linear probing, and holds no object. Nothing is ever removed: an entry counts only
 * while its frame is open and points back at it. That leaves no gap in a run of entries, because
 * frames close in the reverse of the order they came in.
 */
final class InsideIndex {
  /** The {@link Frame#slot} of a frame that has not been looked at since it was opened. */
  static final int UNSEEN = -1;

  /** That of a frame with no receiver, or with one that a lower frame has too. */
  private static final int NONE = -2;

  /** Up to this depth a scan is cheaper than the index, which needs identity hash codes. */
  static final int SCAN_LIMIT = 12;

  private static final int SLOTS_PER_FRAME = 8;

  private InsideIndex() {}

  /** Whether an open frame has the object as its receiver. */
  static boolean contains(CallStack stack, Object object) {
    int top = stack.depth;
    if (top * SLOTS_PER_FRAME > stack.insideIndex.length) {
      enlarge(stack);
    }
    int seen = top;
    while (seen > 0 && stack.frames[seen].slot == UNSEEN) {
      seen--;
    }
    for (; seen < top; seen++) {
      Frame frame = stack.frames[seen + 1];
      int slot = frame.self == null ? NONE : freeSlot(stack, frame.self, seen);
      if (slot != NONE) {
        stack.insideIndex[slot] = frame.index;
      }
      frame.slot = slot;
    }
    return freeSlot(stack, object, top) == NONE;
  }

  private static void enlarge(CallStack stack) {
    int[] larger = new int[Integer.highestOneBit(stack.depth * SLOTS_PER_FRAME) * 4];
    // No call stands between these writes, so a stack overflow cannot leave them half done.
    for (int index = stack.depth; index > 0; index--) {
      stack.frames[index].slot = UNSEEN;
    }
    stack.insideIndex = larger;
  }

  /** The slot for an object; {@link #NONE} if a frame up to the index {@code top} has it. */
  private static int freeSlot(CallStack stack, Object object, int top) {
    Frame[] frames = stack.frames;
    int[] table = stack.insideIndex;
    int slot = System.identityHashCode(object) & (table.length - 1);
    while (table[slot] <= top && frames[table[slot]].slot == slot) {
      if (frames[table[slot]].self == object) {
        return NONE;
      }
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
