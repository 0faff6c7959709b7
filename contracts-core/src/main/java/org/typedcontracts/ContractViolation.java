package org.typedcontracts;

import org.typedcontracts.internal.report.Finding;

/**
 * A clause did not hold. It is an {@link Error}, so that {@code catch (Exception e)} does not hide
 * it. Its cause, if any, is the exception that left the method or that the clause threw.
 */
public abstract sealed class ContractViolation extends AssertionError
    permits PreconditionViolation, PostconditionViolation, InvariantViolation {
  private static final long serialVersionUID = 1;

  private final Blame blame;
  private final String clause;
  private final Class<?> clientType;
  private final Class<?> serverType;
  private final Class<?> declaringType;

  ContractViolation(Finding finding) {
    super(finding.message(), finding.cause());
    blame = finding.blame();
    clause = finding.clause();
    clientType = finding.clientType();
    serverType = finding.serverType();
    declaringType = finding.declaringType();
  }

  /** Whose fault it is. */
  public Blame blame() {
    return blame;
  }

  /** The text of the clause. */
  public String clause() {
    return clause;
  }

  /** The static type that the call went through. */
  public Class<?> clientType() {
    return clientType;
  }

  /** The class of the receiver; for a {@code super} call, the class whose body runs. */
  public Class<?> serverType() {
    return serverType;
  }

  /** The type that declares the clause. */
  public Class<?> declaringType() {
    return declaringType;
  }
}
