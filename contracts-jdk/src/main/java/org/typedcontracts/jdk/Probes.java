package org.typedcontracts.jdk;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v2.Preempted;

/**
 * Questions that a clause cannot simply ask. One whose cost grows with a collection is asked of
 * small ones only, and an answer that is not known is the harmless one.
 */
final class Probes {
  private static final int SMALL = 16;

  private Probes() {}

  /** False only if {@code contains} says no. */
  static boolean mayHold(Collection<?> all, @Nullable Object element) {
    return all.size() > SMALL || unlessRefused(() -> all.contains(element));
  }

  /** False only if {@code contains} says yes. */
  static boolean mayLack(Collection<?> all, @Nullable Object element) {
    return all.size() > SMALL || unlessRefused(() -> !all.contains(element));
  }

  /** False only if {@code containsKey} says yes. */
  static boolean mayLack(Map<?, ?> map, @Nullable Object key) {
    return unlessRefused(() -> !map.containsKey(key));
  }

  /** False only if {@code get} gives something else. */
  static boolean mayHaveAt(List<?> list, int index, @Nullable Object element) {
    return list.size() > SMALL || Objects.equals(element, list.get(index));
  }

  /** True only if iterating meets an equal element. */
  static boolean shows(Collection<?> all, @Nullable Object element) {
    if (all.size() <= SMALL) {
      for (Object each : all) {
        if (Objects.equals(element, each)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * An iterator that looks ahead does the work of {@code next} here. If that fails, the element is
   * used up, and the exception is the caller's.
   */
  static boolean hasNext(Iterator<?> iterator) {
    try {
      return iterator.hasNext();
    } catch (Exception failed) {
      throw new Preempted(failed);
    }
  }

  /** Whether each can be compared with the other. A class may be comparable to one that is not. */
  static boolean areKin(Object one, @Nullable Object other) {
    return other instanceof Comparable
        && (one.getClass().isInstance(other) || other.getClass().isInstance(one));
  }

  @SuppressWarnings("unchecked") // For two that are kin.
  static int compare(Object one, Object other) {
    return ((Comparable<Object>) one).compareTo(other);
  }

  private static boolean unlessRefused(BooleanSupplier question) {
    try {
      return question.getAsBoolean();
    } catch (ClassCastException | NullPointerException refused) {
      return true;
    }
  }
}
