package org.typedcontracts.internal.call;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.plan.Ending;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.plan.Promise;
import org.typedcontracts.internal.thread.Frame;

/** Ends a call that a {@link Site} has entered. */
final class Exits {
  private Exits() {}

  /** After a return. If the check throws, the frame stays for {@link #threw}. */
  static void returned(Frame frame, @Nullable Object result, @Nullable Object[] arguments) {
    check(frame, Ending.returning(result), arguments);
    frame.close();
  }

  /** After a throwable, which may be the check's own. An {@code Error} passes unchecked. */
  static void threw(Frame frame, Throwable thrown, @Nullable Object[] arguments) {
    try {
      if (thrown instanceof Exception exception) {
        check(frame, Ending.throwing(exception), arguments);
      }
    } finally {
      frame.state = Frame.ENDED;
      frame.close();
    }
  }

  private static void check(Frame frame, Ending ending, @Nullable Object[] arguments) {
    if (frame.role instanceof Promise promise && promise.checksExit) {
      try {
        frame.beginExit();
        promise.exit(frame, new Invocation(frame.object, arguments, false), ending);
      } finally {
        frame.state = Frame.ENDED;
      }
    }
  }
}
