package org.typedcontracts.processor.read;

/** The four contract annotations. */
public enum ContractKind {
  INVARIANT("Invariant", "invariant"),
  REQUIRES("Requires", "requires"),
  ENSURES("Ensures", "ensures"),
  ENSURES_ON_THROW("EnsuresOnThrow", "ensuresOnThrow");

  private final String annotation;
  private final String key;

  ContractKind(String annotation, String key) {
    this.annotation = annotation;
    this.key = key;
  }

  public String simpleName() {
    return annotation;
  }

  String qualifiedName() {
    return "org.typedcontracts." + annotation;
  }

  /** The first word of the key under which the runtime asks for these clauses. */
  public String key() {
    return key;
  }

  public boolean isPostcondition() {
    return this == ENSURES || this == ENSURES_ON_THROW;
  }
}
