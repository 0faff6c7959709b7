package org.typedcontracts.internal.report;

import java.util.function.Function;

/**
 * Stands for a throwable in a log: it has the same stack trace, and a message that is one safe
 * line.
 */
public final class Quoted extends Exception {
  private static final long serialVersionUID = 1;
  private static final int MAX_CAUSES = 10;

  /** Quotes a throwable and its causes, each as a function shows it. */
  public Quoted(Throwable original, Function<Throwable, String> shown) {
    this(original, shown, MAX_CAUSES);
  }

  private Quoted(Throwable original, Function<Throwable, String> shown, int causes) {
    super(
        shown.apply(original),
        original.getCause() == null || causes == 0
            ? null
            : new Quoted(original.getCause(), shown, causes - 1));
    setStackTrace(original.getStackTrace());
  }
}
