package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;

/** The outcome of a method that threw, as opposed to one that returned an exception. */
record Thrown(Exception exception) {
  /** An outcome as clauses see it. */
  static @Nullable Object unwrap(@Nullable Object outcome) {
    return outcome instanceof Thrown thrown ? thrown.exception() : outcome;
  }
}
