package org.typedcontracts.runtime.v1;

import org.jspecify.annotations.Nullable;

/** The outcome of a method that threw, as opposed to one that returned an exception. */
public record Thrown(Exception exception) {
  /** An outcome as clauses see it. */
  public static @Nullable Object unwrap(@Nullable Object outcome) {
    return outcome instanceof Thrown thrown ? thrown.exception() : outcome;
  }
}
