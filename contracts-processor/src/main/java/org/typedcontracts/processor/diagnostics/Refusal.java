package org.typedcontracts.processor.diagnostics;

/** Ends the translation of one clause. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Problem problem;

  public Refusal(Problem problem, Object... details) {
    super(problem.message(details), null, false, false);
    this.problem = problem;
  }

  /** Whether another processor may yet generate what is missing. */
  public boolean mayResolveLater() {
    return problem == Problem.UNKNOWN_NAME || problem == Problem.UNRESOLVED_TYPE;
  }
}
