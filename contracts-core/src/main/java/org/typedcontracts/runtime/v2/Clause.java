package org.typedcontracts.runtime.v2;

/**
 * One clause as the user wrote it. It is no record, since code for Java 16 or older cannot name
 * one.
 */
public final class Clause {
  private final String text;
  private final int line;
  private final boolean usesReceiver;

  /** For generated code. */
  public Clause(String text, int line, boolean usesReceiver) {
    this.text = text;
    this.line = line;
    this.usesReceiver = usesReceiver;
  }

  /** The annotation's string, unchanged. */
  public String text() {
    return text;
  }

  /** Its line in the user's source file, or 0 if that is unknown. */
  public int line() {
    return line;
  }

  /** False if its truth cannot depend on the state of {@code this}. */
  public boolean usesReceiver() {
    return usesReceiver;
  }
}
