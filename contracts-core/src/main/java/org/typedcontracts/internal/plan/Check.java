package org.typedcontracts.internal.plan;

import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Role;

/** What runs when a call begins. */
public interface Check {
  /**
   * Checks the entry, in a frame that is open, while checking is suspended.
   *
   * @return the frame's role from now on: a {@link Promise} if the exit is checked
   * @throws org.typedcontracts.runtime.v2.Served if the call has been redirected
   */
  Role enter(Frame frame, Invocation call);

  /**
   * The check for an object that is inside a call already; this one if that makes no difference.
   */
  Check withoutInvariants();
}
