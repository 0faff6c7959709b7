package org.typedcontracts.runtime.v2;

import org.jspecify.annotations.Nullable;

/**
 * Thrown on entry when another implementation has served the call, so that the body must not run.
 * The woven method catches it and returns the result.
 */
public final class Served extends Error {
  private static final long serialVersionUID = 1;

  /** What the other implementation returned. */
  public final transient @Nullable Object result;

  /** Has no stack trace, since nobody sees it. */
  public Served(@Nullable Object result) {
    super(null, null, false, false);
    this.result = result;
  }
}
