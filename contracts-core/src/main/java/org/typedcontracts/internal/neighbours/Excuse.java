package org.typedcontracts.internal.neighbours;

import org.jspecify.annotations.Nullable;

/**
 * Why a false invariant is no violation.
 *
 * @param coversExit whether a call that has found it false may also leave it so
 * @param mayBreak whether a call that has found it true may leave it false
 * @param warning what to say once in that case; null if that is what correct code does
 */
public record Excuse(boolean coversExit, boolean mayBreak, @Nullable String warning) {
  /** The invariant rests on entry and on exit. */
  public static final Excuse WHOLE_CALL = new Excuse(true, true, null);

  /** The call may find the object unfinished and leave it so, but must not break a whole one. */
  static final Excuse IF_FOUND_BROKEN = new Excuse(true, false, null);

  /** The call is a callback, which may complete the object but must leave it whole. */
  static final Excuse ENTRY_ONLY = new Excuse(false, false, null);

  /** An excuse for the whole call, which nothing may ever confirm. */
  public static Excuse doubtful(String warning) {
    return new Excuse(true, true, warning);
  }
}
