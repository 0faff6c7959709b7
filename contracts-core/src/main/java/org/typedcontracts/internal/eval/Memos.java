package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;

/** Keeps what two conditions captured as one value, allocating only if they differ. */
final class Memos {
  /** Captured in place of a promise whose guard did not hold. */
  static final Object VOID_PROMISE = new Object();

  private record Pair(Condition owner, @Nullable Object first, @Nullable Object second) {}

  private Memos() {}

  static @Nullable Object join(Condition owner, @Nullable Object first, @Nullable Object second) {
    return first == second ? first : new Pair(owner, first, second);
  }

  static @Nullable Object first(Condition owner, @Nullable Object joined) {
    return joined instanceof Pair pair && pair.owner() == owner ? pair.first() : joined;
  }

  static @Nullable Object second(Condition owner, @Nullable Object joined) {
    return joined instanceof Pair pair && pair.owner() == owner ? pair.second() : joined;
  }
}
