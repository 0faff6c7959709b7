package org.typedcontracts.internal.advice;

import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.call.Calls;
import org.typedcontracts.internal.call.ServerSite;
import org.typedcontracts.internal.call.Site;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Steps;
import org.typedcontracts.runtime.v2.Served;
import org.typedcontracts.runtime.v3.Call;

/**
 * The calls of code that is woven and not linked. Its advice has no variable for a frame, so each
 * frame remembers the join point that opened it, and a call ends the top frame if that has its own.
 */
public final class AdvisedCalls {
  /** The call that {@link #around} surrounds. */
  public interface Proceeding {
    /** Makes the call. */
    @Nullable Object proceed() throws Throwable;
  }

  private AdvisedCalls() {}

  /**
   * Begins a call on a stack that is not suspended. If the result is a frame, {@link #enter} must
   * follow.
   */
  public static @Nullable Frame open(
      CallStack stack, Site site, Object opener, @Nullable Object self) {
    Frame frame = site.ignores(self) ? Frame.NONE : site.open(self);
    if (frame.index > 0) {
      // Without a frame, the end of this call could be taken for that of an outer one.
      frame.flags |= stack.top().opener() == opener ? Frame.LASTS : 0;
      return frame.openedBy(opener);
    }
    keepApart(stack, opener, site instanceof ServerSite body ? body : null);
    return null;
  }

  /** Checks the entry. */
  public static void enter(Frame frame, @Nullable Object[] arguments) {
    Calls.enter(frame.withBoxed(arguments));
  }

  /** Gives a frame to a call that needs none, if its end would be taken for an outer call's. */
  private static void keepApart(CallStack stack, Object opener, @Nullable ServerSite site) {
    if (stack.top().opener() == opener) {
      Executable body = site == null ? null : site.member();
      if (stack.tidy(site == null ? null : site.place()).opener() == opener) {
        Steps steps = Calls.stepsOf(new Duty.Unchecked(body));
        Calls.enter(steps.open(stack, null, Frame.LASTS).openedBy(opener));
      }
    }
  }

  /** Ends the call that {@code opener} began. */
  public static void returned(Object opener, @Nullable Object result) {
    CallStack stack = CallStack.current();
    if (stack.isSuspended()) {
      return;
    }
    Frame top = stack.tidy(null);
    if (top.opener() != opener) {
      Calls.returned(stack.offering, 0, null);
      return;
    }
    try {
      Calls.returned(top, Call.bitsOf(result), result);
    } catch (Throwable violation) {
      // The advice for a throwable comes next, and must not end an outer call.
      keepApart(stack, opener, null);
      throw violation;
    }
  }

  /** Ends the call that {@code opener} began, and that a throwable is leaving. */
  public static void threw(Object opener, Throwable thrown) {
    CallStack stack = CallStack.current();
    if (stack.isSuspended()) {
      return;
    }
    // While an overflow unwinds, there is no room to find out which frames it has left behind.
    boolean overflowed =
        thrown instanceof StackOverflowError
            || (thrown instanceof Error && stack.mode == CallStack.OVERFLOWED);
    if (overflowed) {
      stack.mode = CallStack.OVERFLOWED;
      return;
    }
    Frame top = stack.tidy(null);
    Calls.threw(top.opener() == opener ? top : stack.offering, thrown);
  }

  /** Checks a call that an interceptor surrounds, as if it were the body at {@code site}. */
  public static @Nullable Object around(
      ServerSite site, Object self, @Nullable Object[] arguments, Proceeding call)
      throws Throwable {
    if (site.ignores(self)) {
      return call.proceed();
    }
    Frame frame;
    try {
      site.allowSkipping();
      frame = Calls.enter(site.open(self).withBoxed(arguments));
    } catch (Served served) {
      return served.result;
    }
    Object result;
    try {
      result = call.proceed();
    } catch (Throwable thrown) {
      frame.ended = true;
      Calls.threw(frame, thrown);
      throw thrown;
    }
    Calls.returned(frame, Call.bitsOf(result), result);
    return result;
  }
}
