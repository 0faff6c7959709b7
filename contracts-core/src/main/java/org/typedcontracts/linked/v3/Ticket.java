package org.typedcontracts.linked.v3;

import org.typedcontracts.runtime.v3.Call;

/** Stands for one call. Linked code keeps it in a local variable from entry to exit. */
public class Ticket extends Call {
  /**
   * A handler sets this before it calls anything. Unlike a method call, that cannot fail while a
   * {@link StackOverflowError} unwinds.
   */
  public boolean ended;

  /** For the library's own subclass. */
  protected Ticket() {}
}
