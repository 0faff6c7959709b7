package org.typedcontracts;

import org.typedcontracts.internal.report.Finding;

/** An {@link Ensures} or {@link EnsuresOnThrow} clause did not hold. */
public final class PostconditionViolation extends ContractViolation {
  private static final long serialVersionUID = 1;

  /** For the library alone: the parameter's type is internal. */
  public PostconditionViolation(Finding finding) {
    super(finding);
  }
}
