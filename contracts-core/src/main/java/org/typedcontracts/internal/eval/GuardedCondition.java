package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;

/** A promise that counts only if its guard held on entry. */
final class GuardedCondition extends Condition {
  private final Condition guard;
  private final Condition promise;
  private final boolean promiseCaptures;

  /** Captured if the guard fails. A guard further in has another; specialized twins share it. */
  private final Object voided;

  GuardedCondition(Condition guard, Condition promise, Object voided) {
    super(true);
    this.voided = voided;
    this.guard = guard;
    this.promise = promise;
    this.promiseCaptures = promise.captures;
  }

  @Override
  @Nullable Object capture(
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable StackLevel level) {
    if (guard.test(self, a, b, c, d, e, f, null, null) != null) {
      return voided;
    }
    // The level is what a neighbour most likely returns, and equal values need no pair.
    return promiseCaptures ? promise.capture(self, a, b, c, d, e, f, level) : level;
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
    return old == voided ? null : promise.test(self, a, b, c, d, e, f, old, outcome);
  }

  @Override
  Condition specialized() {
    return PrivateCopies.of(
        Condition.class, this, guard.specialized(), promise.specialized(), voided);
  }
}
