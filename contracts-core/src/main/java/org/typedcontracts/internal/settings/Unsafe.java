package org.typedcontracts.internal.settings;

/** What cl-PRE does when only the server's precondition fails (the paper's section 7.3). */
public enum Unsafe {
  REJECT,
  EXECUTE,
  REDIRECT,
  FRAME
}
