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
final class GatedDuty extends Duty {
  private final Duty checked;
  private final Duty unchecked;
  private final double sample;
  private final Mocks.@Nullable Filter mocks;
  private final boolean takesMonitor;

  GatedDuty(Duty checked, double sample, Mocks.@Nullable Filter mocks, boolean takesMonitor) {
    super(checked.body, checked.checksEntry, checked.checksExit, checked.readsValues);
    this.checked = checked;
    this.unchecked = new Duty(body);
    this.sample = sample;
    this.mocks = mocks;
    this.takesMonitor = takesMonitor;
  }

  @Override
  public Duty enter(Frame frame) {
    Object self = frame.self;
    if ((sample < 1 && ThreadLocalRandom.current().nextDouble() >= sample)
        || (mocks != null && self != null && mocks.isMock(self))) {
      return unchecked;
    }
    if (takesMonitor && self != null) {
      synchronized (self) {
        return checked.enter(frame);
      }
    }
    return checked.enter(frame);
  }
}
