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
    /** The call site offers the route by the stack's mode. */
    OFFER,
    /** The call site opens a frame for its offer. */
    OFFER_IN_FRAME,
    /** The call site opens a frame for its offer to a proxy's target, if that is woven. */
    THROUGH_PROXY,
    /** The call site checks. */
    AT_CALL_SITE,
    /** The body checks, for the route in the stack's mode. */
    OFFERED,
    /** The body checks, for the route in a frame below; that of a proxy's caller, perhaps. */
    OFFERED_IN_FRAME,
    /** The body checks, and nobody has made an offer. */
    OWN_CLIENT,
    /** The body checks, and has no receiver. */
    STATIC
  }
}
