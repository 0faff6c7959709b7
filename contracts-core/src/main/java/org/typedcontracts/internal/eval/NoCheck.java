package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Level;

/** For calls of which nothing is demanded. */
final class NoCheck extends Check {
  static final Check INSTANCE = new NoCheck();

  private NoCheck() {}

  @Override
  public Check open(Level level, @Nullable Object self) {
    StackLevel own = (StackLevel) level;
    if (!own.stack().suspended) {
      own.open(self);
    }
    return this;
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
    return null;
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
      @Nullable Object outcome) {}
}
