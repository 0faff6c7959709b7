package org.typedcontracts;

import org.typedcontracts.internal.report.Finding;

/** An {@link Invariant} clause did not hold. */
public final class InvariantViolation extends ContractViolation {
  private static final long serialVersionUID = 1;

  /** For the library alone: the parameter's type is internal. */
  public InvariantViolation(Finding finding) {
    super(finding);
  }
}
