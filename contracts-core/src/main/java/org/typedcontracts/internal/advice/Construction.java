package org.typedcontracts.internal.advice;

import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.call.Calls;
import org.typedcontracts.internal.call.ServerSite;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.internal.thread.Steps;

/**
 * The steps of one constructor in code that is not linked. The weaver copies a constructor that
 * {@code this(...)} reaches into its caller, so one frame spans all that a class does to an object.
 * A step whose frame is missing does nothing: checking was off when the construction began.
 */
public final class Construction {

  private final ServerSite entry;
  private final ServerSite body;
  private final ServerSite end;

  /** Those of the frame that spans the steps. Two threads may each make one. */
  private @Nullable Steps building;

  /** For a constructor. */
  public Construction(MemberName constructor) {

    entry = new ServerSite(constructor, Phase.CONSTRUCTOR_ENTRY);
    body = new ServerSite(constructor, Phase.CONSTRUCTOR_EXIT);
    end = new ServerSite(constructor, Phase.END_OF_CONSTRUCTION);
  }

  /** Before {@code super(...)}, in the first constructor entered in a class: its precondition. */
  public void beforeSuper(@Nullable Object[] arguments) {
    if (!entry.ignores(null)) {
      Calls.enter(entry.open(null).withBoxed(arguments));
    }
  }

  /**
   * After {@code super(...)}, in that constructor: from now on the object is under construction.
   */
  public void begin(Object self) {
    GlobalSettings.load();
    CallStack stack = CallStack.current();
    if (GlobalSettings.isOff()) {
      body.skip(self);
    } else if (!stack.isSuspended()) {
      Steps steps = building != null ? building : Calls.stepsOf(new Duty.Unchecked(body.member()));
      building = steps;
      stack.tidy(body.place());
      Calls.enter(steps.open(stack, self, Frame.LASTS).openedBy(self));
    }
  }

  /** Before a body: the precondition if it was reached by {@code this(...)}, and the old values. */
  public void beforeBody(@Nullable Object[] arguments) {
    CallStack stack = CallStack.current();
    Frame top = stack.top();
    Executable first = top.body();
    Object self = top.self;
    if (first != null
        && first.getDeclaringClass() == body.place().owner()
        && top.opener() == self
        && !stack.isSuspended()) {
      if (first != body.member()) {
        beforeSuper(arguments);
      }
      Frame frame = AdvisedCalls.open(stack, body, body, self);
      if (frame != null) {
        AdvisedCalls.enter(frame, arguments);
      }
    }
  }

  /** After a body has returned: its postcondition. */
  public void afterBody(Object self) {
    Frame frame = frameOf(body, self, true);
    if (frame != null) {
      Calls.returned(frame, 0, null);
    }
  }

  /** After the class has finished with the object. If that is the object's own: the invariant. */
  public void end(Object self, boolean returned) {
    Frame frame = frameOf(self, self, returned);
    if (frame != null) {
      frame.close();
      if (returned && !end.ignores(self)) {
        Calls.returned(Calls.enter(end.open(self)), 0, null);
      }
    }
  }

  /** A body that throws has no advice to close its frame, so the one sought may lie below. */
  private static @Nullable Frame frameOf(Object opener, Object self, boolean returned) {
    CallStack stack = CallStack.current();
    if (stack.isSuspended()) {
      return null;
    }
    if (returned) {
      stack.tidy(null);
    }
    for (int index = stack.depth; index > 0; index--) {
      Frame frame = stack.frame(index);
      if (frame.opener() == opener && frame.self == self) {
        return frame;
      }
    }
    return null;
  }
}
