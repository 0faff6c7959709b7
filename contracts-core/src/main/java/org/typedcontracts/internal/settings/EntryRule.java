package org.typedcontracts.internal.settings;

import org.typedcontracts.Policy;

/** The half of a policy that applies on entry. */
public enum EntryRule {
  CLIENT_CONFORMING("cl-PRE"),
  SIMPLE("s-PRE"),
  CLIENT_AWARE("client-aware"),
  METHODS_RULE("methods-rule"),
  NONE("nothing");

  private final String label;

  EntryRule(String label) {
    this.label = label;
  }

  /** The entry half of a policy. */
  public static EntryRule of(Policy policy) {
    return switch (policy) {
      case CLIENT_CONFORMING -> CLIENT_CONFORMING;
      case EIFFEL, JML -> SIMPLE;
      case CLIENT_AWARE -> CLIENT_AWARE;
      case METHODS_RULE -> METHODS_RULE;
      case OFF -> NONE;
    };
  }

  @Override
  public String toString() {
    return label;
  }
}
