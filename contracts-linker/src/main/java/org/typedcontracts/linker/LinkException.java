package org.typedcontracts.linker;

import org.jspecify.annotations.Nullable;

/** Says which class cannot be linked, and what to do about it. */
public final class LinkException extends RuntimeException {
  private static final long serialVersionUID = 1;

  LinkException(String message) {
    this(message, null);
  }

  /** The linker's own frames would only bury the message. */
  LinkException(String message, @Nullable Throwable cause) {
    super(message, cause, false, false);
  }
}
