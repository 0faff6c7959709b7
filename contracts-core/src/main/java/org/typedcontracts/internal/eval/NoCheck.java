package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Track;

/** For calls of which nothing is demanded. */
final class NoCheck extends Check {
  static final Check INSTANCE = new NoCheck();

  private NoCheck() {}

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
    return null;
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
      @Nullable Object result) {}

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
      Exception thrown) {}
}
