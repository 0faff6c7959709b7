package org.typedcontracts.internal.call;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Steps;
import org.typedcontracts.internal.thread.UntrackedCalls;

/**
 * The rules of a checked call, which linked code, advice and the search all run.
 *
 * <p>A step that throws has closed the frame. It first writes the frame's index to the stack's
 * mode, since that cannot fail while the JVM's stack overflows.
 *
 * <p>{@link HotCopies} loads this class again for each duty that is met very often. So it must have
 * no nested class, no lambda and no static state.
 */
final class CallSteps extends Steps {
  /** In a copy of this class, the terms that it is for. To the JIT they are constants. */
  private static final @Nullable Terms BOUND = HotCopies.termsOf(MethodHandles.lookup());

  private final Terms own;

  /** Null for steps that serve a single call. */
  private final @Nullable Heat heat;

  CallSteps(Terms terms, int offer, Class<?> receiver) {
    super(terms.duty(), offer, receiver);
    own = terms;
    heat = terms.duties() == null ? null : new Heat();
  }

  private Terms terms() {
    return BOUND != null ? BOUND : own;
  }

  @Override
  public Frame begin(
      CallStack stack, @Nullable Object self, int flags, long bits, @Nullable Object reference) {
    Frame frame = open(stack, self, flags);
    return frame.index == 0 ? frame : frame.steps().enter(frame.with(bits, reference));
  }

  @Override
  public Frame open(CallStack stack, @Nullable Object self, int flags) {
    Terms terms = terms();
    Duties duties = terms.duties();
    if (BOUND == null && duties != null && heat != null && heat.count(stack)) {
      duties.replace(this, HotCopies.ofSteps(terms, this));
    }
    if (terms.mayBeReentered() && duties != null && self != null && stack.isInside(self)) {
      // The outer call's frame marks the object, unless frames must be counted against the JVM's.
      int lasts = UntrackedCalls.exist() ? Frame.LASTS : 0;
      return duties.reentered().open(stack, self, flags | lasts);
    }
    Duty.Extent extent = terms.extent();
    if (!extent.checksEntry() && !lasts(flags)) {
      return Frame.NONE;
    }
    return stack.spare().prepare(this, self, extent.readsValues() ? flags | Frame.VALUES : flags);
  }

  /** Whether the frame must stay open once the entry has been checked. */
  private boolean lasts(int flags) {
    return terms().marksObject() || terms().extent().checksExit() || (flags & Frame.LASTS) != 0;
  }

  @Override
  public Frame enter(Frame frame) {
    CallStack stack = frame.stack;
    stack.depth = frame.index;
    stack.mode = CallStack.CHECKING;
    try {
      Duty due = terms().duty();
      Duty owed = due.enter(frame);
      if (!lasts(frame.flags)) {
        frame.pop();
        return Frame.NONE;
      }
      if (owed != due) {
        frame.goOnWith(Calls.stepsOf(owed));
      }
      if ((frame.flags & Frame.UNGUARDED) != 0) {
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

  @Override
  public void returned(Frame frame, long bits, @Nullable Object reference) {
    frame.becomeTop();
    if (terms().extent().readsValues()) {
      frame.returned(bits, reference);
    }
    exit(frame);
  }

  @Override
  public void threw(Frame frame, Throwable thrown) {
    if (thrown instanceof Exception exception) {
      frame.becomeTop();
      frame.noteThrown(exception);
      exit(frame);
    } else {
      frame.close(); // An Error passes unchecked.
    }
  }

  private void exit(Frame frame) {
    if (terms().extent().checksExit()) {
      frame.stack.mode = CallStack.CHECKING;
      try {
        terms().duty().exit(frame);
      } catch (Throwable thrown) {
        frame.stack.mode = frame.index;
        frame.close();
        throw thrown;
      }
    }
    frame.pop();
  }
}
