package org.typedcontracts.internal.plan;

import org.jspecify.annotations.Nullable;

/**
 * Why a false invariant is no violation.
 *
 * @param coversExit false if the call must still leave the object whole
 * @param warning what to say once if the call found the invariant true and leaves it false; null if
 *     that is what correct code does
 */
public record Excuse(boolean coversExit, @Nullable String warning) {
  static final Excuse WHOLE_CALL = new Excuse(true, null);
  static final Excuse ENTRY_ONLY = new Excuse(false, null);
}
