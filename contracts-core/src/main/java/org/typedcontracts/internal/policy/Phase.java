package org.typedcontracts.internal.policy;

/** A method is checked whole, a constructor in three steps. */
public enum Phase {
  WHOLE,
  CONSTRUCTOR_ENTRY,
  CONSTRUCTOR_EXIT,
  END_OF_CONSTRUCTION;

  /** Whether preconditions and invariants are checked as it begins. */
  public boolean hasEntry() {
    return this == WHOLE || this == CONSTRUCTOR_ENTRY;
  }

  /** Whether postconditions and invariants are checked as it ends. */
  public boolean hasExit() {
    return this != CONSTRUCTOR_ENTRY;
  }
}
