package org.typedcontracts.processor;

/** The four contract annotations. */
enum ContractKind {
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

  String simpleName() {
    return annotation;
  }

  String qualifiedName() {
    return "org.typedcontracts." + annotation;
  }

  /** The first word of the key under which the runtime asks for these clauses. */
  String key() {
    return key;
  }

  boolean isPostcondition() {
    return this == ENSURES || this == ENSURES_ON_THROW;
  }
}
