package org.typedcontracts.spring;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Why the application must not start, and what to do about it. */
final class StartupFailure extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private final String description;
  private final String action;

  StartupFailure(String description, String action) {
    super(description + "\n" + action);
    this.description = description;
    this.action = action;
  }

  /** Has Boot print the two parts in place of a stack trace. */
  static final class Analyzer extends AbstractFailureAnalyzer<StartupFailure> {
    @Override
    protected FailureAnalysis analyze(Throwable root, StartupFailure cause) {
      return new FailureAnalysis(cause.description, cause.action, cause);
    }
  }
}
