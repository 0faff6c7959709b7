package org.typedcontracts;

/** Whose fault a violation is. */
public enum Blame {
  /** The caller did not meet the view that it calls through. */
  CLIENT,

  /** The contracts of a subtype and a supertype disagree. */
  HIERARCHY,

  /** The method did not keep a promise. */
  SERVER
}
