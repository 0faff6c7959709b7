package org.typedcontracts.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A search has found calls that let the client down, or could not try what it should. Its cause is
 * the violation or the exception.
 */
public final class SubstitutionFailure extends AssertionError {
  private static final long serialVersionUID = 1;

  private final String[] steps;

  SubstitutionFailure(String message, @Nullable Throwable cause, List<String> steps) {
    super(message, cause);
    this.steps = steps.toArray(String[]::new);
  }

  /**
   * The shrunk calls as Java statements, beginning with the one that makes the server. Empty if no
   * call failed.
   */
  public List<String> steps() {
    return List.of(steps);
  }
}
