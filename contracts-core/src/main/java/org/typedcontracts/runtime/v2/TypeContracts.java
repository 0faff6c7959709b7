package org.typedcontracts.runtime.v2;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.CompiledContracts;

/** The base of the class that the processor writes for a type that declares contracts. */
public abstract class TypeContracts extends CompiledContracts {
  /** For the generated subclass. */
  protected TypeContracts() {
    super(2);
  }

  /** New clauses for a key as {@link #clauses} defines it, or null if the type had none. */
  public abstract @Nullable Clauses find(String key);

  /** There are none in format 1. */
  @Override
  public final org.typedcontracts.runtime.v1.@Nullable Clauses clauses(String key) {
    return null;
  }
}
