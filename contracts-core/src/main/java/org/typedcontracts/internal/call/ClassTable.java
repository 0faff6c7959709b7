package org.typedcontracts.internal.call;

import org.jspecify.annotations.Nullable;

/**
 * An immutable map from a few classes, which is searched without a call of any method of theirs.
 */
final class ClassTable<V> {
  /**
   * A hash table with linear probing, of which at least half is empty. Each key is followed by its
   * value, which spares a search one more object to fetch.
   */
  private final @Nullable Object[] slots;

  private final int size;

  /** An empty table. */
  ClassTable() {
    size = 0;
    slots = new Object[2];
  }

  /** It is filled here, so that a thread that reads it without a lock sees it whole. */
  private ClassTable(ClassTable<V> smaller, Class<?> type, @Nullable V value) {
    size = smaller.size + 1;
    slots = new Object[Integer.highestOneBit(size) * 8];
    for (int slot = 0; slot < smaller.slots.length; slot += 2) {
      put(smaller.slots[slot], smaller.slots[slot + 1]);
    }
    put(type, value);
  }

  private void put(@Nullable Object type, @Nullable Object value) {
    if (type != null) {
      int slot = slotOf(type);
      slots[slot] = type;
      slots[slot + 1] = value;
    }
  }

  boolean contains(Class<?> type) {
    return slots[slotOf(type)] != null;
  }

  /** Null if the class has no entry, or one without a value. */
  @SuppressWarnings("unchecked") // Only "with" gives values.
  @Nullable V get(Class<?> type) {
    return (V) slots[slotOf(type) + 1];
  }

  /** This table with one more entry. */
  ClassTable<V> with(Class<?> type, @Nullable V value) {
    return new ClassTable<>(this, type, value);
  }

  private int slotOf(Object type) {
    @Nullable Object[] all = slots;
    int slot = (System.identityHashCode(type) * 2) & (all.length - 1);
    while (all[slot] != type && all[slot] != null) {
      slot = (slot + 2) & (all.length - 1);
    }
    return slot;
  }
}
