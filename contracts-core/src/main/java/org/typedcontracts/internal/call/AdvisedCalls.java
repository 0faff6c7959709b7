package org.typedcontracts.internal.call;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.plan.Ending;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.runtime.v2.Served;

/**
 * The calls of code that is woven and not linked. Its advice has no variable for a frame, so each
 * frame remembers the join point that opened it, and the arguments.
 */
public final class AdvisedCalls {
  /** The call that {@link #around} surrounds. */
  public interface Proceeding {
    /** Makes the call. */
    @Nullable Object proceed() throws Throwable;
  }

  private AdvisedCalls() {}

  /** Whether checking has been off from the start, so that no call has a frame. */
  public static boolean isDormant() {
    return GlobalSettings.epoch().dormant();
  }

  /** Notes a body that runs while checking is dormant. */
  public static void skip(Site site, Object self) {
    ((ServerSite) site).noteUntracked(self.getClass());
  }

  /** Begins a call on a stack that is not suspended. */
  public static Frame enter(CallStack stack, Site site, Object opener, Invocation call) {
    Frame frame = stack.next(site.body());
    site.enter(frame, call);
    frame.opener = opener;
    frame.arguments = call.arguments();
    return frame;
  }

  /** Begins a call whose body is woven, which needs no arguments; false if it is another. */
  public static boolean offer(
      CallStack stack, Site site, Object opener, @Nullable Object receiver) {
    Route route = receiver == null ? null : site.knownRoute(receiver.getClass());
    if (route == null || !route.isDirect) {
      return false;
    }
    Frame frame = stack.next(null);
    frame.openOffer(route, receiver);
    frame.opener = opener;
    return true;
  }

  /** Ends the call that {@code opener} began. If that throws, {@link #threw} must follow. */
  public static void returned(Object opener, @Nullable Object result) {
    Frame frame = frameOf(opener, true);
    if (frame != null) {
      Exits.check(frame, Ending.returning(result), argumentsOf(frame));
      frame.close();
    }
  }

  /** Ends the call that {@code opener} began, and that a throwable is leaving. */
  public static void threw(Object opener, Throwable thrown) {
    if (thrown instanceof StackOverflowError) {
      CallStack.current().noteOverflow();
    }
    Frame frame = frameOf(opener, thrown instanceof Exception);
    if (frame != null) {
      threw(frame, thrown);
    }
  }

  private static void threw(Frame frame, Throwable thrown) {
    try {
      Exits.checkThrown(frame, thrown, argumentsOf(frame));
    } finally {
      frame.close();
    }
  }

  /** Ends a call whose frame is at hand, whatever the check does. */
  public static void exit(Frame frame, Ending ending) {
    try {
      Exits.check(frame, ending, argumentsOf(frame));
    } finally {
      frame.close();
    }
  }

  /** Checks a call that an interceptor surrounds, as if it were the body at {@code site}. */
  public static @Nullable Object around(
      Site site, Object self, @Nullable Object[] arguments, Proceeding call) throws Throwable {
    CallStack stack = CallStack.current();
    if (GlobalSettings.epoch().off() || stack.isSuspended()) {
      return call.proceed();
    }
    Frame frame;
    try {
      frame = enter(stack, site, call, new Invocation(self, arguments, true));
    } catch (Served served) {
      return served.result;
    }
    Object result;
    try {
      result = call.proceed();
    } catch (Throwable thrown) {
      stack.mode = frame.index;
      threw(frame, thrown);
      throw thrown;
    }
    exit(frame, Ending.returning(result));
    return result;
  }

  /** Null inside a clause, and for a call that began while checking was dormant. */
  static @Nullable Frame frameOf(Object opener, boolean needsExactness) {
    if (isDormant()) {
      return null;
    }
    CallStack stack = CallStack.current();
    if (stack.isSuspended()) {
      return null;
    }
    return stack.top().opener == opener && stack.isReady()
        ? stack.top()
        : search(stack, opener, needsExactness);
  }

  private static @Nullable Frame search(CallStack stack, Object opener, boolean needsExactness) {
    if (needsExactness && !stack.isReady()) {
      stack.tidy(null);
    }
    for (int index = stack.depth; index > 0; index--) {
      if (stack.frame(index).opener == opener) {
        return stack.frame(index);
      }
    }
    return null;
  }

  private static @Nullable Object[] argumentsOf(Frame frame) {
    return Objects.requireNonNullElse(frame.arguments, Invocation.NO_ARGUMENTS);
  }
}
