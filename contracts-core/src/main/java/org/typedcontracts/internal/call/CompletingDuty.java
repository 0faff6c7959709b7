package org.typedcontracts.internal.call;

import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;

/** The duty of an object's outermost constructor: its postcondition, and then the invariant. */
final class CompletingDuty extends Duty {
  private final Duty constructor;
  private final Duty completion;

  CompletingDuty(Duty constructor, Duty completion) {
    super(
        constructor.body,
        constructor.checksEntry,
        constructor.checksExit || completion.checksExit,
        constructor.readsValues);
    this.constructor = constructor;
    this.completion = completion;
  }

  @Override
  public Duty enter(Frame frame) {
    Duty owed = constructor.enter(frame);
    return owed == constructor ? this : new CompletingDuty(owed, completion);
  }

  @Override
  public void exit(Frame frame) {
    if (constructor.checksExit) {
      constructor.exit(frame);
    }
    completion.enter(frame).exit(frame);
  }
}
