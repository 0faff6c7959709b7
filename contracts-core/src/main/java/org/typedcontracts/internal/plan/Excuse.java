package org.typedcontracts.internal.plan;

import org.jspecify.annotations.Nullable;

/**
 * Why a false invariant is no violation.
 *
 * @param coversExit whether a call that has found it false may also leave it so
 * @param mayBreak whether a call that has found it true may leave it false
 * @param warning what to say once in that case; null if that is what correct code does
 */
public record Excuse(boolean coversExit, boolean mayBreak, @Nullable String warning) {
  static final Excuse WHOLE_CALL = new Excuse(true, true, null);
  static final Excuse IF_FOUND_BROKEN = new Excuse(true, false, null);
  static final Excuse ENTRY_ONLY = new Excuse(false, false, null);

  /** An excuse for the whole call, which nothing may ever confirm. */
  static Excuse doubtful(String warning) {
    return new Excuse(true, true, warning);
  }
}
