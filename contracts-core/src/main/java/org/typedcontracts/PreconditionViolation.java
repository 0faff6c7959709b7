package org.typedcontracts;

import org.typedcontracts.internal.report.Finding;

/** A {@link Requires} clause did not hold. */
public final class PreconditionViolation extends ContractViolation {
  private static final long serialVersionUID = 1;

  /** For the library alone: the parameter's type is internal. */
  public PreconditionViolation(Finding finding) {
    super(finding);
  }
}
