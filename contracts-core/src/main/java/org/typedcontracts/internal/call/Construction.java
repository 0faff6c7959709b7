package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.plan.Ending;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.internal.thread.Role;

/**
 * The steps of one constructor in code that is not linked. The weaver copies a constructor that
 * {@code this(...)} reaches into its caller, so one frame spans all that a class does to an object.
 * A step whose frame is missing does nothing: checking was dormant when the construction began.
 */
public final class Construction {
  private final Site entry;
  private final ServerSite body;
  private final Site end;

  /** For a constructor. */
  public Construction(MemberName constructor) {
    entry = new ServerSite(constructor, Phase.CONSTRUCTOR_ENTRY);
    body = new ServerSite(constructor, Phase.CONSTRUCTOR_EXIT);
    end = new ServerSite(constructor, Phase.END_OF_CONSTRUCTION);
  }

  /** Before {@code super(...)}, in the first constructor entered in a class: its precondition. */
  public void beforeSuper(@Nullable Object[] arguments) {
    step(entry, null, arguments);
  }

  /**
   * After {@code super(...)}, in that constructor: from now on the object is under construction.
   */
  public void begin(Object self) {
    CallStack stack = CallStack.current();
    if (AdvisedCalls.isDormant()) {
      body.noteUntracked(self.getClass());
    } else if (!stack.isSuspended()) {
      Role building = new Role(body.member());
      Frame frame = stack.next(body.place);
      frame.open(self);
      frame.proceed(building);
      frame.opener = self;
    }
  }

  /** Before a body: the precondition if it was reached by {@code this(...)}, and the old values. */
  public void beforeBody(@Nullable Object[] arguments) {
    CallStack stack = CallStack.current();
    Frame building = stack.top();
    Executable first = building.body();
    if (first != null
        && first.getDeclaringClass() == body.holder
        && building.opener == building.object
        && !stack.isSuspended()) {
      if (first != body.member()) {
        beforeSuper(arguments);
      }
      AdvisedCalls.enter(stack, body, body, new Invocation(building.object, arguments, false));
    }
  }

  /** After a body has returned: its postcondition. */
  public void afterBody(Object self) {
    Frame frame = AdvisedCalls.frameOf(body, true);
    if (frame != null && frame.object == self) {
      AdvisedCalls.exit(frame, Ending.NONE);
    }
  }

  /** After the class has finished with the object. If that is the object's own: the invariant. */
  public void end(Object self, boolean returned) {
    Frame frame = AdvisedCalls.frameOf(self, returned);
    if (frame != null) {
      frame.close();
      if (returned && self.getClass() == body.holder) {
        step(end, self, Invocation.NO_ARGUMENTS);
      }
    }
  }

  private static void step(Site site, @Nullable Object self, @Nullable Object[] arguments) {
    CallStack stack = CallStack.current();
    if (!AdvisedCalls.isDormant() && !stack.isSuspended()) {
      AdvisedCalls.exit(
          AdvisedCalls.enter(stack, site, site, new Invocation(self, arguments, false)),
          Ending.NONE);
    }
  }
}
