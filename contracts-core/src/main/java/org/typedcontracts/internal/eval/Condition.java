package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Clauses;

/**
 * A formula ready to evaluate; parameters are those of {@link Clauses}. It is a class and not an
 * interface because a virtual call is the cheaper one.
 */
abstract class Condition {
  /** Holds always. */
  static final Condition TRUE =
      new Condition(false) {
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
          return null;
        }
      };

  /** Whether {@link #capture} can return anything but null. */
  final boolean captures;

  Condition(boolean captures) {
    this.captures = captures;
  }

  /**
   * Remembers on entry what {@link #test} needs on exit: old values, and the truth of guards.
   *
   * @param level lends its cells to this call, if not null; it is returned if they hold everything
   */
  @Nullable Object capture(
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable StackLevel level) {
    return null;
  }

  /** The first failure, or null if the condition holds. */
  abstract @Nullable Failure test(
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object outcome);

  /** This condition made of classes that no other uses; see {@link PrivateCopies}. */
  Condition specialized() {
    return this;
  }
}
