package org.typedcontracts.internal.plan;

import org.jspecify.annotations.Nullable;

/** How a call ended: with a result, or with an exception. */
public record Ending(@Nullable Object result, @Nullable Exception thrown) {
  /** No result and no exception, as on entry and after a void method. */
  public static final Ending NONE = new Ending(null, null);

  /** A normal return. */
  public static Ending returning(@Nullable Object result) {
    return result == null ? NONE : new Ending(result, null);
  }

  /** An exception that leaves the method. */
  public static Ending throwing(Exception thrown) {
    return new Ending(null, thrown);
  }

  /** What clauses know as {@code result} or {@code thrown}. */
  @Nullable Object outcome() {
    return thrown != null ? thrown : result;
  }
}
