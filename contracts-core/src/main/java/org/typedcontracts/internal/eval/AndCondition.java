package org.typedcontracts.internal.eval;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two conditions that must both hold. */
final class AndCondition extends Condition {
  // In a private copy, the children. The JIT compiles a large tree in pieces, and where a piece
  // begins it knows nothing of an instance's fields.
  private static final @Nullable Condition FIRST =
      PrivateCopies.constant(MethodHandles.lookup(), 0, Condition.class);
  private static final @Nullable Condition SECOND =
      PrivateCopies.constant(MethodHandles.lookup(), 1, Condition.class);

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
    Condition first = FIRST != null ? FIRST : this.first;
    Condition second = SECOND != null ? SECOND : this.second;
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
    Condition first = FIRST != null ? FIRST : this.first;
    Condition second = SECOND != null ? SECOND : this.second;
    boolean joined = firstCaptures && secondCaptures;
    Failure failure =
        first.test(self, a, b, c, d, e, f, joined ? Memos.first(mark, old) : old, outcome);
    return failure != null
        ? failure
        : second.test(self, a, b, c, d, e, f, joined ? Memos.second(mark, old) : old, outcome);
  }

  @Override
  Condition specialized() {
    Condition one = first.specialized();
    Condition two = second.specialized();
    return PrivateCopies.holding(List.of(one, two), Condition.class, this, one, two, mark);
  }
}
