package org.typedcontracts.internal.call;

/**
 * A kind of call that a hot site has seen, and can serve from now on without a search.
 *
 * @param receiver the receiver's class; for a site with no receiver, the site's
 */
record Shortcut(Kind kind, Class<?> receiver, Route route) {
  /** How the call is recognised, and what is done for it. */
  enum Kind {
    /** Nothing is checked or tracked. */
    IDLE,
    /** The call site offers the route. */
    OFFER,
    /** The call site checks. */
    AT_CALL_SITE,
    /** The body checks, for the call site that has just offered the route. */
    OFFERED,
    /** The body checks, for a call site that called a proxy. */
    THROUGH_PROXY,
    /** The body checks, and nobody has made an offer. */
    OWN_CLIENT,
    /** The body checks, and has no receiver. */
    STATIC
  }
}
