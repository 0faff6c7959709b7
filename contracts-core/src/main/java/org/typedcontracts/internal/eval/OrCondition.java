package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;

/** Two preconditions of which one must hold. If neither does, the first one's failure counts. */
final class OrCondition extends Condition {
  private final Condition first;
  private final Condition second;

  OrCondition(Condition first, Condition second) {
    super(false);
    this.first = first;
    this.second = second;
  }

  @Override
  @Nullable Failure test(
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object outcome) {
    Failure failure = first.test(self, a, b, c, d, e, f, null, null);
    return failure == null || second.test(self, a, b, c, d, e, f, null, null) == null
        ? null
        : failure;
  }

  @Override
  Condition specialized() {
    return PrivateCopies.of(Condition.class, this, first.specialized(), second.specialized());
  }
}
