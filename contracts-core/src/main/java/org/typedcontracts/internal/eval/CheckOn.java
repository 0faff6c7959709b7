package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Track;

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
  public @Nullable Object enter(
      Track track,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    return check.enter(track, target, a, b, c, d, e, f);
  }

  @Override
  public void exit(
      Track track,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object result) {
    check.exit(track, target, a, b, c, d, e, f, old, result);
  }

  @Override
  public void threw(
      Track track,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      Exception thrown) {
    check.threw(track, target, a, b, c, d, e, f, old, thrown);
  }

  @Override
  public @Nullable Object monitor() {
    return locks ? target : null;
  }
}
