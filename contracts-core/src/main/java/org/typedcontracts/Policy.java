package org.typedcontracts;

import java.util.Locale;

/**
 * Which views of a method are checked around a call. The <em>client</em> is the static type of the
 * receiver at the call site; the <em>server</em> is its class at run time.
 */
public enum Policy {
  /**
   * The default. On entry, the client's and the server's precondition and invariant; on exit, only
   * the client's postcondition and invariant.
   */
  CLIENT_CONFORMING,

  /** Any one precondition in the hierarchy, and every postcondition and invariant. */
  EIFFEL,

  /** As {@link #EIFFEL}, but a postcondition counts only if its own precondition held on entry. */
  JML,

  /** The client's view alone, on entry and on exit. */
  CLIENT_AWARE,

  /** The view of every type from the client down to the server, on entry and on exit. */
  METHODS_RULE,

  /** Nothing. */
  OFF;

  /** The value of {@code contracts.policy} that selects this policy. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
