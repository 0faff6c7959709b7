package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Steps;

/**
 * Takes a call with any ticket to its next step. A ticket with the index 0 stands for a call that
 * has no frame.
 */
public final class Calls {
  /** The steps of a call site that only leaves an offer. */
  static final Steps OFFERING = stepsOf(new Duty.Unchecked((Executable) null));

  private Calls() {}

  /** The steps for a duty that belongs to no route. */
  public static Steps stepsOf(Duty duty) {
    return new CallSteps(new Terms(duty, duty.extent(), false, false, null), 0, Void.class);
  }

  /** As {@link Steps#enter}. */
  public static Frame enter(Frame frame) {
    return frame.index == 0 ? frame : OutOfLine.enter(null, frame);
  }

  /** As {@link Steps#returned}. */
  public static void returned(Frame frame, long bits, @Nullable Object reference) {
    if (frame.index == 0) {
      frame.stack.offer = 0; // Something may have kept the body from taking it.
    } else {
      OutOfLine.returned(null, frame, bits, reference);
    }
  }

  /** As {@link Steps#threw}. */
  public static void threw(Frame frame, Throwable thrown) {
    if (frame.index == 0) {
      frame.stack.offer = 0;
    } else if (frame.index > frame.stack.depth) {
      frame.close(); // The step for a result has thrown it, and ended the call.
    } else {
      frame.steps().threw(frame, thrown);
    }
  }
}
