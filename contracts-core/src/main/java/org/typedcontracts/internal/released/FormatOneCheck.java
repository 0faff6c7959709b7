package org.typedcontracts.internal.released;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.call.Calls;
import org.typedcontracts.internal.call.ClientSite;
import org.typedcontracts.internal.call.Site;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Level;
import org.typedcontracts.runtime.v1.Thrown;
import org.typedcontracts.runtime.v2.Served;
import org.typedcontracts.runtime.v3.Call;

/**
 * The checks around one call, as advice of format 1 runs them. Its call sites never make an offer
 * by themselves: they all take the advice that was meant for a body that is not woven.
 */
public final class FormatOneCheck extends Check {
  private final Site site;
  private final int parameters;
  private final @Nullable Object monitor;

  /** For a call at a site. */
  public FormatOneCheck(Site site, @Nullable Object receiver) {
    parameters = site.parameterCount();
    this.site = site;
    this.monitor =
        receiver != null && site instanceof ClientSite call && call.needsMonitor(receiver)
            ? receiver
            : null;
  }

  @Override
  public Check open(Level level, @Nullable Object self) {
    return this;
  }

  /** Returns the ticket. */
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
    Frame frame = site.ignores(self) ? Frame.NONE : site.open(self);
    if (frame.index > 0) {
      frame.flags |= Frame.SKIPPABLE;
    }
    try {
      return Calls.enter(frame.withBoxed(gather(parameters, a, b, c, d, e, f)));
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
    if (old instanceof Frame frame && outcome instanceof Thrown thrown) {
      Calls.threw(frame, thrown.exception());
    } else if (old instanceof Frame frame) {
      Calls.returned(frame, Call.bitsOf(outcome), outcome);
    }
  }

  /** Format 1 passes six arguments; if there are more, the first is an array of them all. */
  static @Nullable Object[] gather(int parameters, @Nullable Object... six) {
    return parameters > six.length
        ? (Object[]) Objects.requireNonNull(six[0])
        : Arrays.copyOf(six, parameters);
  }

  @Override
  public @Nullable Object monitor() {
    return monitor;
  }
}
