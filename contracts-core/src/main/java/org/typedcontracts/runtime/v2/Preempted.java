package org.typedcontracts.runtime.v2;

/**
 * Thrown by an {@code old} expression that has done a part of the call's own work, and met the
 * exception that the call would have. The caller gets that exception, and the body does not run.
 */
public final class Preempted extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Exception exception;

  /** Carries the exception. */
  public Preempted(Exception exception) {
    super(null, exception, false, false);
    this.exception = exception;
  }
}
