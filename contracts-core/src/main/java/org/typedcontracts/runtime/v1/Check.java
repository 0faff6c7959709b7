package org.typedcontracts.runtime.v1;

import org.jspecify.annotations.Nullable;

/** The checks around one call, as woven code runs them. Parameters are those of {@link Clauses}. */
public abstract class Check {
  /** For the library's own subclasses. */
  protected Check() {}

  /** Says that another implementation has served the call, so that the body must not run. */
  public record Served(@Nullable Object result) {}

  /**
   * Checks on entry.
   *
   * @return a {@link Served}, or what to pass on as {@code old}
   */
  public abstract @Nullable Object enter(
      Track track,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f);

  /** Checks after a normal return. */
  public abstract void exit(
      Track track,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object result);

  /** Checks after an exception, which the caller then throws on. */
  public abstract void threw(
      Track track,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      Exception thrown);

  /** The monitor that a call site must hold around the checks and the call, if any. */
  public @Nullable Object monitor() {
    return null;
  }
}
