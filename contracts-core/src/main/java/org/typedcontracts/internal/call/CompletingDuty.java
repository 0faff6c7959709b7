package org.typedcontracts.internal.call;

import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;

/** The duty of an object's outermost constructor: its postcondition, and then the invariant. */
record CompletingDuty(Extent extent, Duty constructor, Duty completion) implements Duty {
  static Duty of(Duty constructor, Duty completion) {
    Extent own = constructor.extent();
    boolean checksExit = own.checksExit() || completion.extent().checksExit();
    return new CompletingDuty(
        new Extent(own.body(), own.checksEntry(), checksExit, own.readsValues()),
        constructor,
        completion);
  }

  @Override
  public Duty enter(Frame frame) {
    Duty owed = constructor.enter(frame);
    return owed == constructor ? this : of(owed, completion);
  }

  @Override
  public void exit(Frame frame) {
    constructor.exit(frame);
    frame.flags &= ~Frame.EXEMPT; // Each of the two draws its own sample.
    completion.enter(frame).exit(frame);
  }
}
