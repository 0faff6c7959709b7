package org.typedcontracts.internal.audit.data;

/** What a policy makes of a call. */
public enum Verdict {
  ACCEPTED("accepted"),
  REJECTED_ON_ENTRY("rejected on entry"),
  REJECTED_ON_EXIT("rejected on exit"),

  /** The policy lets the call in, but the server's method was not seen to end. */
  EXIT_UNKNOWN("exit unknown");

  public final String words;

  Verdict(String words) {
    this.words = words;
  }

  /** Whether the policy reports a violation. */
  public boolean rejects() {
    return this == REJECTED_ON_ENTRY || this == REJECTED_ON_EXIT;
  }
}
