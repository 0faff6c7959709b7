package org.typedcontracts.runtime.v2;

/** Stands for one checked call. Linked code keeps it in a local variable from entry to exit. */
public class Ticket extends Olds {
  /** The thread of the call. */
  public final Status status;

  /** The place of the call among those of its thread, from 1 up. */
  public final int index;

  /** For the library's own subclass. */
  protected Ticket(Status status, int index, int slots) {
    super(slots);
    this.status = status;
    this.index = index;
  }
}
