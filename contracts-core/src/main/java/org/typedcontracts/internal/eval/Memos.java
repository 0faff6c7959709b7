package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;

/** Keeps what two conditions captured as one value, allocating only if they differ. */
final class Memos {

  private record Pair(Object owner, @Nullable Object first, @Nullable Object second) {}

  private Memos() {}

  static @Nullable Object join(Object owner, @Nullable Object first, @Nullable Object second) {
    return first == second ? first : new Pair(owner, first, second);
  }

  static @Nullable Object first(Object owner, @Nullable Object joined) {
    return joined instanceof Pair pair && pair.owner() == owner ? pair.first() : joined;
  }

  static @Nullable Object second(Object owner, @Nullable Object joined) {
    return joined instanceof Pair pair && pair.owner() == owner ? pair.second() : joined;
  }
}
