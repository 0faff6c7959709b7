package org.typedcontracts.internal.call;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.neighbours.Mocks;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;

/**
 * A duty with something to do before its checks: leave out the calls that are not in the sample or
 * go to a mock, or take the monitor of a synchronized body that is not woven.
 */
record GatedDuty(Duty checked, double sample, Mocks.@Nullable Filter mocks, boolean takesMonitor)
    implements Duty {
  @Override
  public Extent extent() {
    return checked.extent();
  }

  @Override
  public Duty enter(Frame frame) {
    Object self = frame.self;
    if ((sample < 1 && ThreadLocalRandom.current().nextDouble() >= sample)
        || (mocks != null && self != null && mocks.isMock(self))) {
      frame.flags |= Frame.EXEMPT;
      return this;
    }
    Duty owed = takesMonitor && self != null ? enterLocked(frame, self) : checked.enter(frame);
    return owed == checked ? this : owed;
  }

  private Duty enterLocked(Frame frame, Object self) {
    synchronized (self) {
      return checked.enter(frame);
    }
  }

  @Override
  public void exit(Frame frame) {
    if ((frame.flags & Frame.EXEMPT) == 0) {
      checked.exit(frame);
    }
  }
}
