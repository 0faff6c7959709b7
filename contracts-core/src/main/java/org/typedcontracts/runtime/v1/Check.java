package org.typedcontracts.runtime.v1;

import org.jspecify.annotations.Nullable;

/** The checks around one call, as woven code runs them. Parameters are those of {@link Clauses}. */
public abstract class Check {
  /** For the library's own subclasses. */
  protected Check() {}

  /** Says that another implementation has served the call, so that the body must not run. */
  public record Served(@Nullable Object result) {}

  /**
   * A shortcut for a call site that has led to this check before.
   *
   * @return the {@linkplain Level#offer offer} for this receiver; negative if that is not known
   */
  public int offerTo(@Nullable Object receiver) {
    return -1;
  }

  /**
   * A shortcut for a body that has been given this check before.
   *
   * @return the thread's level if the check is right for this call too; null if that is not sure
   */
  public @Nullable Level admit(@Nullable Object self) {
    return null;
  }

  /**
   * Opens the level for the call.
   *
   * @return the check to go on with, which has no invariants if the receiver is inside a call
   */
  public abstract Check open(Level level, @Nullable Object self);

  /**
   * Checks on entry.
   *
   * @return a {@link Served}, or what to pass on as {@code old}
   */
  public abstract @Nullable Object enter(
      Level level,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f);

  /**
   * Checks on exit.
   *
   * @param outcome the result, or a {@link Thrown}
   */
  public abstract void exit(
      Level level,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object outcome);

  /** The monitor that a call site must hold around the checks and the call, if any. */
  public @Nullable Object monitor() {
    return null;
  }
}
