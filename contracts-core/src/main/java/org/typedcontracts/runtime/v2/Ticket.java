package org.typedcontracts.runtime.v2;

/** Stands for one checked call. Linked code keeps it in a local variable from entry to exit. */
public class Ticket extends Olds {
  /**
   * Linked code writes 0 here when a throwable ends the call. Unlike a method call, that cannot
   * fail while a {@link StackOverflowError} unwinds.
   */
  public int state;

  /** For the library's own subclass. */
  protected Ticket(int slots) {
    super(slots);
  }
}
