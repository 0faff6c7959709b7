package org.typedcontracts.jdk;

import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.jdk.harmless.Query;
import org.typedcontracts.runtime.v2.Preempted;

/**
 * Questions that a clause cannot simply ask. A running program asks one only if it is harmless, and
 * one whose cost grows with a collection is asked of small ones only. An answer that is not known
 * is the one that keeps the clause true.
 */
final class Probes {
  private static final int SMALL = 16;

  private static final Query CONTAINS = Query.of("contains", "(Ljava/lang/Object;)Z");
  private static final Query CONTAINS_KEY = Query.of("containsKey", "(Ljava/lang/Object;)Z");
  private static final Query GET = Query.of("get", "(I)Ljava/lang/Object;");
  private static final Query COMPARE_TO = Query.of("compareTo", "(Ljava/lang/Object;)I");
  private static final Query COMPARE =
      Query.of("compare", "(Ljava/lang/Object;Ljava/lang/Object;)I");

  private Probes() {}

  /** Whether the clause judges a call of the search's, where it may ask anything. */
  static boolean inSearch() {
    return CallStack.current().isJudgingSearch;
  }

  private static boolean mayAsk(Query query, @Nullable Object... operands) {
    return inSearch() || query.isHarmless(operands);
  }

  /** False only if {@code contains} says no. */
  static boolean mayHold(Collection<?> all, @Nullable Object element) {
    return !mayLookUp(all, element) || unlessRefused(() -> all.contains(element));
  }

  /** False only if {@code contains} says yes. */
  static boolean mayLack(Collection<?> all, @Nullable Object element) {
    return !mayLookUp(all, element) || unlessRefused(() -> !all.contains(element));
  }

  private static boolean mayLookUp(Collection<?> all, @Nullable Object element) {
    return all.size() <= SMALL && mayAsk(CONTAINS, all, element);
  }

  /** False only if {@code containsKey} says no. */
  static boolean mayHaveKey(Map<?, ?> map, @Nullable Object key) {
    return !mayAsk(CONTAINS_KEY, map, key) || unlessRefused(() -> map.containsKey(key));
  }

  /** False only if {@code containsKey} says yes. */
  static boolean mayLackKey(Map<?, ?> map, @Nullable Object key) {
    return !mayAsk(CONTAINS_KEY, map, key) || unlessRefused(() -> !map.containsKey(key));
  }

  /** False only if {@code get} gives something else. */
  static boolean mayHaveAt(List<?> list, int index, @Nullable Object element) {
    return list.size() > SMALL || !mayAsk(GET, list, index) || mayEqual(element, list.get(index));
  }

  /** False only if {@code equals} says no. */
  static boolean mayEqual(@Nullable Object one, @Nullable Object other) {
    return one == other || !mayAsk(Query.EQUALS, one, other) || Objects.equals(one, other);
  }

  /** Whether both may be asked for their hash codes. */
  static boolean mayHash(Object one, @Nullable Object other) {
    return mayAsk(Query.HASH_CODE, one) && mayAsk(Query.HASH_CODE, other);
  }

  /** True only if iterating meets an equal element. Only the search iterates. */
  static boolean shows(Collection<?> all, @Nullable Object element) {
    if (inSearch() && all.size() <= SMALL) {
      for (Object each : all) {
        if (Objects.equals(element, each)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The same for the keys of a map. */
  static boolean showsKey(Map<?, ?> map, @Nullable Object key) {
    return inSearch() && shows(map.keySet(), key);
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

  /**
   * Whether two may be compared the other way round. A class may be comparable to one that is not.
   */
  static boolean mayTurnRound(Object one, @Nullable Object other) {
    return other instanceof Comparable
        && (one.getClass().isInstance(other) || other.getClass().isInstance(one))
        && mayAsk(COMPARE_TO, other, one);
  }

  /** The same with a comparator. */
  static boolean mayTurnRound(Comparator<?> order, @Nullable Object one, @Nullable Object other) {
    return mayAsk(COMPARE, order, other, one);
  }

  @SuppressWarnings("unchecked") // For two that may be turned round.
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
