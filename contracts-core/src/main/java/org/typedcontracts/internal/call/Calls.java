package org.typedcontracts.internal.call;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.UntrackedCalls;

/**
 * The steps of a checked call. Linked code, advice and the search all take these: {@link #open}
 * picks a frame, the arguments go into it, {@link #enter} checks the entry, and {@link #returned}
 * or {@link #threw} checks the exit. A step that throws has closed the frame.
 *
 * <p>Where a step ends by a throwable, it first writes the frame's index to the stack's mode.
 * Unlike closing the frame, that cannot fail while the JVM's stack overflows.
 */
public final class Calls {
  private Calls() {}

  /**
   * The frame for a call on a route, or {@link Frame#NONE} if there is nothing to check or to
   * remember. The stack is tidy.
   *
   * @param lasts whether the frame must stay until the call ends, even if its own checks are over
   */
  static Frame open(CallStack stack, Route route, @Nullable Object self, boolean lasts) {
    Duties duties = route.duties(stack.settings());
    Duty duty = duties.usual;
    boolean marksObject = route.hasInvariant;
    if (route.mayBeReentered && self != null && stack.isInside(self)) {
      duty = duties.reentered();
      // The outer call's frame marks the object, unless frames must be counted against the JVM's.
      marksObject = UntrackedCalls.exist();
    }
    boolean staysOpen = lasts || marksObject || duty.checksExit;
    if (!staysOpen && !duty.checksEntry) {
      return Frame.NONE;
    }
    Frame frame = stack.spare().prepare(self, duty);
    frame.endsAtEntry = !staysOpen;
    return frame;
  }

  /** Checks the entry, and returns the ticket for the exit. */
  public static Frame enter(Frame frame) {
    if (frame.index == 0) {
      return frame;
    }
    CallStack stack = frame.stack;
    stack.depth = frame.index;
    stack.mode = CallStack.CHECKING;
    try {
      Duty owed = frame.duty.enter(frame);
      if (frame.endsAtEntry) {
        frame.pop();
        return Frame.NONE;
      }
      if (owed != frame.duty) {
        frame.duty = owed;
      }
      if (frame.isUnguarded) {
        frame.detach();
      }
      stack.mode = CallStack.RUNNING;
      return frame;
    } catch (Throwable thrown) {
      stack.mode = frame.index;
      frame.close();
      throw thrown;
    }
  }

  /** Ends a call that has returned. The result is either the bits or the reference. */
  public static void returned(Frame frame, long bits, @Nullable Object reference) {
    if (frame.index == 0) {
      frame.stack.offer = 0; // Something may have kept the body from taking it.
    } else {
      frame.becomeTop();
      frame.noteResult(bits, reference);
      exit(frame);
    }
  }

  /** Ends a call that a throwable is leaving, unless a step has thrown it and done so. */
  public static void threw(Frame frame, Throwable thrown) {
    if (frame.index == 0) {
      frame.stack.offer = 0;
    } else if (thrown instanceof Exception exception && frame.index <= frame.stack.depth) {
      frame.becomeTop();
      frame.noteThrown(exception);
      exit(frame);
    } else {
      frame.close(); // An Error passes unchecked.
    }
  }

  private static void exit(Frame frame) {
    Duty duty = frame.duty;
    if (duty.checksExit) {
      frame.stack.mode = CallStack.CHECKING;
      try {
        duty.exit(frame);
      } catch (Throwable thrown) {
        frame.stack.mode = frame.index;
        frame.close();
        throw thrown;
      }
    }
    frame.pop();
  }
}
