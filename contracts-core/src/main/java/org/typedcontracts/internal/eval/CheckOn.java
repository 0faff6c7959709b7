package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Level;

/** A check at a call site that needs a monitor, or whose receiver is a proxy for {@code target}. */
final class CheckOn extends Check {
  private final Check check;
  private final Object target;
  private final boolean locks;

  CheckOn(Check check, Object target, boolean locks) {
    this.check = check;
    this.target = target;
    this.locks = locks;
  }

  @Override
  public Check open(Level level, @Nullable Object self) {
    return new CheckOn(check.open(level, target), target, locks);
  }

  @Override
  public @Nullable Object enter(
      Level level,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    return check.enter(level, target, a, b, c, d, e, f);
  }

  @Override
  public void exit(
      Level level,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object outcome) {
    check.exit(level, target, a, b, c, d, e, f, old, outcome);
  }

  @Override
  public @Nullable Object monitor() {
    return locks ? target : null;
  }
}
