package org.typedcontracts.internal.call;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.plan.Ending;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.plan.Promise;
import org.typedcontracts.internal.thread.Frame;

/** Checks the end of a call that a {@link Site} has entered. The caller closes the frame. */
final class Exits {
  private Exits() {}

  /** If the check throws, the stack is left marked for the frame to be cleared up. */
  static void check(Frame frame, Ending ending, @Nullable Object[] arguments) {
    if (frame.role() instanceof Promise promise && promise.checksExit) {
      try {
        frame.beginExit();
        promise.exit(frame, new Invocation(frame.object, arguments, false), ending);
      } finally {
        frame.stack.mode = frame.index;
      }
    }
  }

  /** After a throwable, which may be the check's own. An {@code Error} passes unchecked. */
  static void checkThrown(Frame frame, Throwable thrown, @Nullable Object[] arguments) {
    if (thrown instanceof Exception exception) {
      check(frame, Ending.throwing(exception), arguments);
    }
  }
}
