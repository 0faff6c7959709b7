package org.typedcontracts.internal.audit.store;

/** Says why a file is not audit data that this version can read. */
final class UnreadableException extends Exception {
  private static final long serialVersionUID = 1;

  /** Completes a sentence that begins with the file's name. */
  final String reason;

  UnreadableException(String reason) {
    super(reason);
    this.reason = reason;
  }

  static UnreadableException damaged(String detail) {
    return new UnreadableException("is damaged (" + detail + ")");
  }
}
