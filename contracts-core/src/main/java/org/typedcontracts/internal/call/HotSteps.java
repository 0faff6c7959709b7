package org.typedcontracts.internal.call;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Handles;
import org.typedcontracts.internal.plan.Ending;
import org.typedcontracts.internal.plan.Failure;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.plan.Plan;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Role;
import org.typedcontracts.runtime.v2.Served;

/** The small methods that {@link Shortcuts} puts together. What is constant comes first. */
final class HotSteps {
  private static final MethodHandles.Lookup OWN = MethodHandles.lookup();

  static final MethodHandle IS_OF = Handles.find(OWN, "isOf");
  static final MethodHandle IS_UNTRACKED = Handles.find(OWN, "isUntracked");
  static final MethodHandle FOLLOWS_GLOBAL_SETTINGS = Handles.find(OWN, "followsGlobalSettings");
  static final MethodHandle IS_CALL_ON = Handles.find(OWN, "isCallOn");
  static final MethodHandle IS_OFFERED = Handles.find(OWN, "isOffered");
  static final MethodHandle FINDS_OFFER = Handles.find(OWN, "findsOffer");
  static final MethodHandle MAY_BE_INSIDE = Handles.find(OWN, "mayBeInside");
  static final MethodHandle IS_INSIDE = Handles.find(OWN, "isInside");
  static final MethodHandle OPEN = Handles.find(OWN, "open");
  static final MethodHandle BEGIN_ENTRY = Handles.find(OWN, "beginEntry");
  static final MethodHandle RESERVE = Handles.find(OWN, "reserve");
  static final MethodHandle PROCEED = Handles.find(OWN, "proceed");
  static final MethodHandle FAILED_ON_ENTRY = Handles.find(OWN, "failedOnEntry");
  static final MethodHandle HAS_ROLE = Handles.find(OWN, "hasRole");
  static final MethodHandle OWES_NOTHING = Handles.find(OWN, "owesNothing");
  static final MethodHandle FAILED_ON_EXIT = Handles.find(OWN, "failedOnExit");

  private HotSteps() {}

  static boolean isOf(Class<?> receiver, @Nullable Object self) {
    return self != null && self.getClass() == receiver;
  }

  static boolean isUntracked(Frame frame) {
    return frame == Frame.NONE;
  }

  static boolean followsGlobalSettings(Frame frame) {
    return frame.stack.followsGlobalSettings();
  }

  static boolean isCallOn(Class<?> receiver, Frame frame, @Nullable Object self) {
    return isOf(receiver, self) && followsGlobalSettings(frame);
  }

  static boolean isOffered(Class<?> receiver, Route route, Frame frame, Object self) {
    Frame top = frame.stack.top();
    return top.role == route && top.object == self && isCallOn(receiver, frame, self);
  }

  static boolean findsOffer(
      Class<?> receiver, @Nullable Route route, ServerSite site, Frame frame, Object self) {
    return isCallOn(receiver, frame, self) && site.offer(frame.stack, self) == route;
  }

  /** False if nothing is open but the call's own offer. */
  static boolean mayBeInside(Frame frame) {
    CallStack stack = frame.stack;
    return stack.depth > (stack.top().state == Frame.OFFERING ? 1 : 0);
  }

  static boolean isInside(Frame frame, Object self) {
    return frame.stack.isInside(self);
  }

  static void open(int state, Role role, Frame frame, Object self) {
    frame.open(state, self);
    frame.role = role;
  }

  static void beginEntry(Frame frame, @Nullable Object self) {
    frame.open(Frame.CHECKING, self);
  }

  static void reserve(int slots, Frame frame) {
    frame.reserve(slots);
  }

  static void proceed(Plan plan, Frame frame) {
    frame.proceed(Frame.RUNNING, plan);
  }

  static void failedOnEntry(
      Plan plan,
      boolean skippable,
      Failure failure,
      Frame frame,
      @Nullable Object self,
      @Nullable Object[] arguments) {
    try {
      frame.proceed(
          Frame.RUNNING,
          plan.failedOnEntry(failure, frame, new Invocation(self, arguments, skippable)));
    } catch (Served served) {
      frame.state = Frame.ENDED;
      frame.close();
      throw served;
    }
  }

  static boolean hasRole(Role role, Frame frame) {
    return frame.role == role;
  }

  static boolean owesNothing(Frame frame) {
    Role role = frame.role;
    return role == null || !role.checksExit;
  }

  static void failedOnExit(
      Plan plan,
      Failure failure,
      @Nullable Object result,
      Frame frame,
      @Nullable Object self,
      @Nullable Object[] arguments) {
    plan.failedOnExit(
        failure, frame, new Invocation(self, arguments, false), Ending.returning(result));
    frame.close();
  }
}
