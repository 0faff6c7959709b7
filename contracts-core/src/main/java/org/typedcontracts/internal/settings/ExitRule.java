package org.typedcontracts.internal.settings;

import org.typedcontracts.Policy;

/** The half of a policy that applies on exit. */
public enum ExitRule {
  CLIENT_CONFORMING("cl-POST"),
  SIMPLE("s-POST"),
  GUARDED("g-POST"),
  METHODS_RULE("methods-rule"),
  NONE("nothing");

  private final String label;

  ExitRule(String label) {
    this.label = label;
  }

  /** The exit half of a policy. */
  public static ExitRule of(Policy policy) {
    return switch (policy) {
      case CLIENT_CONFORMING, CLIENT_AWARE -> CLIENT_CONFORMING;
      case EIFFEL -> SIMPLE;
      case JML -> GUARDED;
      case METHODS_RULE -> METHODS_RULE;
      case OFF -> NONE;
    };
  }

  @Override
  public String toString() {
    return label;
  }
}
