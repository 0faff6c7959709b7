package org.typedcontracts.internal.call;

import org.jspecify.annotations.Nullable;

/**
 * An immutable map from a few classes, which is searched without a call of any method of theirs.
 */
final class ClassTable<V extends @Nullable Object> {
  /** A class with its value. */
  record Entry<V extends @Nullable Object>(Class<?> type, V value) {}

  /** A hash table with linear probing, of which at least half is empty. */
  private final @Nullable Entry<V>[] entries;

  private final int size;

  /** An empty table. */
  ClassTable() {
    this(0);
  }

  @SuppressWarnings("unchecked") // Java has no arrays of a generic type.
  private ClassTable(int size) {
    this.size = size;
    entries = (Entry<V>[]) new Entry<?>[Math.max(1, Integer.highestOneBit(size) * 4)];
  }

  @Nullable Entry<V> find(Class<?> type) {
    return entries[slotOf(type)];
  }

  /** This table with one more entry. */
  ClassTable<V> with(Class<?> type, V value) {
    ClassTable<V> larger = new ClassTable<>(size + 1);
    for (Entry<V> entry : entries) {
      if (entry != null) {
        larger.entries[larger.slotOf(entry.type())] = entry;
      }
    }
    larger.entries[larger.slotOf(type)] = new Entry<>(type, value);
    return larger;
  }

  private int slotOf(Class<?> type) {
    @Nullable Entry<V>[] all = entries;
    for (int probe = System.identityHashCode(type); ; probe++) {
      int slot = probe & (all.length - 1);
      Entry<V> entry = all[slot];
      if (entry == null || entry.type() == type) {
        return slot;
      }
    }
  }
}
