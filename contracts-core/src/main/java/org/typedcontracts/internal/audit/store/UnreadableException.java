package org.typedcontracts.internal.audit.store;

/** Says why a file is not audit data that this version can read. */
final class UnreadableException extends Exception {
  /** Reading a larger run might take the memory that the application needs. */
  static final long MAX_BYTES = Runtime.getRuntime().maxMemory() / 16;

  private static final long serialVersionUID = 1;

  /** Completes a sentence that begins with the file's name. */
  final String reason;

  UnreadableException(String reason) {
    super(reason);
    this.reason = reason;
  }

  static UnreadableException tooLarge() {
    return new UnreadableException(
        "is too large for this JVM, which reads a run of up to "
            + (MAX_BYTES >> 20)
            + " MB, a sixteenth of its heap");
  }

  static UnreadableException damaged(String detail) {
    return new UnreadableException("is damaged (" + detail + ")");
  }
}
