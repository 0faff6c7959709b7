package org.typedcontracts.internal.eval;

/**
 * Finds an object among the levels of a deep stack in constant time. It is a hash table of level
 * numbers with linear probing, and holds no object. Nothing is ever removed: an entry counts only
 * while its level is open and points back at it. That leaves no gap in a run of entries, because
 * levels close in the reverse of the order they came in.
 */
final class InsideIndex {
  /** The {@link StackLevel#slot} of a level that has not been looked at since it was opened. */
  static final int UNSEEN = -1;

  /** That of a level with nothing inside, or with an object that a lower level has too. */
  private static final int NONE = -2;

  private static final int SLOTS_PER_LEVEL = 8;

  private InsideIndex() {}

  /** Takes in the level that has just been opened, and tells whether a lower one has its object. */
  static boolean add(CallStack stack, StackLevel top, StackLevel below) {
    if (below.slot == UNSEEN || top.index * SLOTS_PER_LEVEL > stack.insideIndex.length) {
      catchUp(stack, top.index);
    }
    return insert(stack, top);
  }

  private static void catchUp(CallStack stack, int depth) {
    StackLevel[] levels = stack.levels;
    int seen = depth;
    if (depth * SLOTS_PER_LEVEL > stack.insideIndex.length) {
      int[] larger = new int[Integer.highestOneBit(depth * SLOTS_PER_LEVEL) * 4];
      // No call stands between these writes, so a stack overflow cannot leave them half done.
      while (seen > 0) {
        levels[--seen].slot = UNSEEN;
      }
      stack.insideIndex = larger;
    }
    while (seen > 0 && levels[seen - 1].slot == UNSEEN) {
      seen--;
    }
    while (seen < depth) {
      insert(stack, levels[seen++]);
    }
  }

  private static boolean insert(CallStack stack, StackLevel level) {
    Object inside = level.object;
    if (inside == null) {
      level.slot = NONE;
      return false;
    }
    int[] table = stack.insideIndex;
    int slot = System.identityHashCode(inside) & (table.length - 1);
    while (table[slot] < level.index && stack.levels[table[slot]].slot == slot) {
      if (stack.levels[table[slot]].object == inside) {
        level.slot = NONE;
        return true;
      }
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = level.index;
    level.slot = slot;
    return false;
  }
}
