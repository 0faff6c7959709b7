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

  /** That of a frame with nothing inside, or with an object that a lower frame has too. */
  private static final int NONE = -2;

  /** Up to this depth a scan is cheaper than the index, which needs identity hash codes. */
  static final int SCAN_LIMIT = 12;

  private static final int SLOTS_PER_FRAME = 8;

  private InsideIndex() {}

  /** Takes in the frame that has just been opened, and tells whether a lower one has its object. */
  static boolean add(Frame top) {
    CallStack stack = top.stack;
    if (stack.frames[top.index - 1].slot == UNSEEN
        || top.index * SLOTS_PER_FRAME > stack.insideIndex.length) {
      catchUp(stack, top.index);
    }
    return insert(stack, top);
  }

  private static void catchUp(CallStack stack, int top) {
    if (top * SLOTS_PER_FRAME > stack.insideIndex.length) {
      enlarge(stack);
    }
    int unseen = top;
    while (unseen > 1 && stack.frames[unseen - 1].slot == UNSEEN) {
      unseen--;
    }
    for (; unseen < top; unseen++) {
      if (stack.frames[unseen].isOffer) {
        stack.frames[unseen].slot = NONE;
      } else {
        insert(stack, stack.frames[unseen]);
      }
    }
  }

  private static void enlarge(CallStack stack) {
    int[] larger = new int[Integer.highestOneBit(stack.depth * SLOTS_PER_FRAME) * 4];
    // No call stands between these writes, so a stack overflow cannot leave them half done.
    for (int index = stack.depth; index > 0; index--) {
      stack.frames[index].slot = UNSEEN;
    }
    stack.insideIndex = larger;
  }

  private static boolean insert(CallStack stack, Frame frame) {
    Frame[] frames = stack.frames;
    int[] table = stack.insideIndex;
    int slot = System.identityHashCode(frame.object) & (table.length - 1);
    while (table[slot] < frame.index && frames[table[slot]].slot == slot) {
      if (frames[table[slot]].object == frame.object) {
        frame.slot = NONE;
        return true;
      }
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = frame.index;
    frame.slot = slot;
    return false;
  }
}
