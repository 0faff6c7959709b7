package org.typedcontracts.runtime.v3;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.CompiledContracts;

/** The base of the class that the processor writes for a type that declares contracts. */
public abstract class TypeContracts extends CompiledContracts {
  /** For the generated subclass. */
  protected TypeContracts() {
    super(3);
  }

  /**
   * New clauses for a key, or null if the type had none. Keys are those of {@link #clauses}, but
   * parameter types have no package, since a tool may move them to another. Only overloads that
   * differ in nothing else keep the packages.
   */
  public abstract @Nullable Clauses find(String key);

  /** There are none in format 1. */
  @Override
  public final org.typedcontracts.runtime.v1.@Nullable Clauses clauses(String key) {
    return null;
  }
}
