package org.typedcontracts.internal.thread;

import org.jspecify.annotations.Nullable;

/**
 * Finds an object among the frames of a deep stack in constant time. It is a hash table of frame
 * indexes with linear probing, and holds no object. Nothing is ever removed: an entry counts only
 * while its frame is open and points back at it. That leaves no gap in a run of entries, because
 * frames close in the reverse of the order they came in.
 */
final class InsideIndex {
  /** The {@link Frame#slot} of a frame that has not been looked at since it was opened. */
  static final int UNSEEN = -1;

  /** That of a frame with nothing inside, or with an object that a lower frame has too. */
  private static final int NONE = -2;

  private static final int SLOTS_PER_FRAME = 4;

  private InsideIndex() {}

  static boolean contains(CallStack stack, @Nullable Object object) {
    Frame[] frames = stack.frames;
    int depth = stack.depth;
    if (depth * SLOTS_PER_FRAME > stack.insideIndex.length) {
      enlarge(stack);
    }
    int seen = depth;
    while (seen > 0 && frames[seen].slot == UNSEEN) {
      seen--;
    }
    int[] table = stack.insideIndex;
    for (; seen < depth; seen++) {
      Frame frame = frames[seen + 1];
      int slot = frame.state == Frame.RUNNING ? freeSlot(frames, seen, table, frame.object) : NONE;
      if (slot != NONE) {
        table[slot] = seen + 1;
      }
      frame.slot = slot;
    }
    return freeSlot(frames, depth, table, object) == NONE;
  }

  private static void enlarge(CallStack stack) {
    int[] larger = new int[Integer.highestOneBit(stack.depth * SLOTS_PER_FRAME) * 4];
    // No call stands between these writes, so a stack overflow cannot leave them half done.
    for (int index = stack.depth; index > 0; index--) {
      stack.frames[index].slot = UNSEEN;
    }
    stack.insideIndex = larger;
  }

  /** Where the object would go, or {@link #NONE} if a frame up to {@code depth} has it. */
  private static int freeSlot(Frame[] frames, int depth, int[] table, @Nullable Object object) {
    int slot = System.identityHashCode(object) & (table.length - 1);
    for (int index = table[slot];
        index > 0 && index <= depth && frames[index].slot == slot;
        index = table[slot]) {
      if (frames[index].object == object) {
        return NONE;
      }
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
