package org.typedcontracts.internal.format1;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.call.AdvisedCalls;
import org.typedcontracts.internal.call.Site;
import org.typedcontracts.internal.plan.Ending;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Level;
import org.typedcontracts.runtime.v1.Thrown;
import org.typedcontracts.runtime.v2.Served;

/**
 * The checks around one call, as advice of format 1 runs them. Its call sites never make an offer
 * by themselves: they all take the advice that was meant for a body that is not woven.
 */
public final class OldCheck extends Check {
  private final Site site;
  private final @Nullable Object monitor;

  /** For a call at a site. */
  public OldCheck(Site site, @Nullable Object receiver) {
    this.site = site;
    this.monitor = receiver != null && site.needsMonitor(receiver) ? receiver : null;
  }

  @Override
  public Check open(Level level, @Nullable Object self) {
    return this;
  }

  /** Returns the frame, or null for a call that is not tracked. */
  @Override
  public @Nullable Object enter(
      Level level,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    CallStack stack = (CallStack) level.track;
    if (AdvisedCalls.isDormant()) {
      if (self != null) {
        AdvisedCalls.skip(site, self);
      }
      return null;
    }
    if (stack.isSuspended()) {
      return null;
    }
    try {
      return AdvisedCalls.enter(
          stack,
          site,
          this,
          new Invocation(
              self, Spread.gather(site.member().getParameterCount(), a, b, c, d, e, f), true));
    } catch (org.typedcontracts.runtime.v2.Served served) {
      return new Served(served.result);
    }
  }

  @Override
  public void exit(
      Level level,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object outcome) {
    if (old instanceof Frame frame) {
      AdvisedCalls.exit(
          frame,
          outcome instanceof Thrown thrown
              ? Ending.throwing(thrown.exception())
              : Ending.returning(outcome));
    }
  }

  @Override
  public @Nullable Object monitor() {
    return monitor;
  }
}
