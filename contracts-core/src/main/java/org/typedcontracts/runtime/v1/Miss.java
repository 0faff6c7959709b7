package org.typedcontracts.runtime.v1;

import org.jspecify.annotations.Nullable;

/**
 * The first clause that did not hold. It is no record, since code for Java 16 or older cannot name
 * one.
 */
public final class Miss {
  private final int clause;
  private final @Nullable Exception cause;

  /** For generated code. */
  public Miss(int clause, @Nullable Exception cause) {
    this.clause = clause;
    this.cause = cause;
  }

  /** Its index in {@link Clauses#clauses()}. */
  public int clause() {
    return clause;
  }

  /** What it threw, if it did not simply yield false. */
  public @Nullable Exception cause() {
    return cause;
  }
}
