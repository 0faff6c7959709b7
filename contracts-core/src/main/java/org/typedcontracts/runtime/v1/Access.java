package org.typedcontracts.runtime.v1;

/** Reaches members that a clause may name and the generated class may not. */
public final class Access {
  private Access() {}

  /** Throws {@code thrown} as it is, checked or not. Write {@code throw Access.rethrow(t)}. */
  @SuppressWarnings("unchecked") // Erasure is the point: the cast checks nothing.
  public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
