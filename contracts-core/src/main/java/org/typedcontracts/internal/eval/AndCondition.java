package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;

/** Two conditions that must both hold. */
final class AndCondition extends Condition {
  private final Condition first;
  private final Condition second;

  // Copied from the children, since the JIT does not trust the fields of their shared superclass.
  private final boolean firstCaptures;
  private final boolean secondCaptures;

  /** Marks what this node has captured. Its specialized twins share it. */
  private final Object mark;

  AndCondition(Condition first, Condition second, Object mark) {
    super(first.captures || second.captures);
    this.firstCaptures = first.captures;
    this.secondCaptures = second.captures;
    this.mark = mark;
    this.first = first;
    this.second = second;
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
    if (!secondCaptures) {
      return first.capture(self, a, b, c, d, e, f, level);
    }
    if (!firstCaptures) {
      return second.capture(self, a, b, c, d, e, f, level);
    }
    return Memos.join(
        mark,
        first.capture(self, a, b, c, d, e, f, level),
        second.capture(self, a, b, c, d, e, f, level));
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
    boolean joined = firstCaptures && secondCaptures;
    Failure failure =
        first.test(self, a, b, c, d, e, f, joined ? Memos.first(mark, old) : old, outcome);
    return failure != null
        ? failure
        : second.test(self, a, b, c, d, e, f, joined ? Memos.second(mark, old) : old, outcome);
  }

  @Override
  Condition specialized() {
    return PrivateCopies.of(Condition.class, this, first.specialized(), second.specialized(), mark);
  }
}
