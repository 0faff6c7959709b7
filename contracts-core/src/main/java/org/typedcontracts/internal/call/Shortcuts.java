package org.typedcontracts.internal.call;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.filterReturnValue;
import static java.lang.invoke.MethodHandles.insertArguments;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Handles;
import org.typedcontracts.internal.plan.Failure;
import org.typedcontracts.internal.plan.Plan;
import org.typedcontracts.internal.plan.TypedConditions;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.CallStacks;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Role;

/**
 * Writes what {@link Site#enter} and {@link Exits} do for the {@link Shortcut}s of one site as
 * method handles. All that they know is constant to the JIT, and each test has its own branch
 * profile.
 */
final class Shortcuts {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
  private static final MethodHandle UNTRACKED =
      dropArguments(MethodHandles.constant(Frame.class, Frame.NONE), 0, Object.class);
  private static final MethodHandle GUESS_STACK = Handles.find(LOOKUP, CallStacks.class, "guess");
  private static final MethodHandle FIND_STACK = Handles.find(LOOKUP, CallStacks.class, "find");
  private static final MethodHandle IS_CURRENT = Handles.find(LOOKUP, CallStack.class, "isCurrent");
  private static final MethodHandle IS_SUSPENDED =
      Handles.find(LOOKUP, CallStack.class, "isSuspended");
  private static final MethodHandle IS_READY = Handles.find(LOOKUP, CallStack.class, "isReady");
  private static final MethodHandle SPARE = Handles.find(LOOKUP, CallStack.class, "spare");
  private static final MethodHandle NEXT_FRAME = Handles.find(LOOKUP, Site.class, "frame");
  private static final MethodHandle BEGIN_EXIT = Handles.find(LOOKUP, Frame.class, "beginExit");
  private static final MethodHandle CLOSE = Handles.find(LOOKUP, Frame.class, "close");
  private static final MethodHandle ANNOUNCE =
      Handles.find(LOOKUP, Route.Checked.class, "announce");
  private static final MethodHandle SKIPS = Handles.find(LOOKUP, SetUp.class, "skips");

  private final Site site;
  private final boolean skippable;
  private final TypedConditions conditions;

  /** {@code (Frame, Object self, P... arguments)}. */
  private final MethodType onEntry;

  /** The same, after the result if there is one. */
  private final MethodType onExit;

  Shortcuts(Site site, MethodType member, boolean skippable) {
    this.site = site;
    this.skippable = skippable;
    conditions = new TypedConditions(member);
    onEntry =
        member.insertParameterTypes(0, Frame.class, Object.class).changeReturnType(void.class);
    onExit =
        member.returnType() == void.class
            ? onEntry
            : onEntry.insertParameterTypes(0, member.returnType());
  }

  /**
   * {@code (Object self)Frame}: none for receivers of these classes, or of any if there is no
   * {@code otherwise}.
   */
  static MethodHandle untracked(List<Class<?>> receivers, @Nullable MethodHandle otherwise) {
    MethodHandle open = otherwise == null ? UNTRACKED : otherwise;
    for (Class<?> receiver : receivers) {
      open = Handles.choose(HotSteps.IS_OF.bindTo(receiver), UNTRACKED, open);
    }
    return open;
  }

  /** {@code (Object self)Frame}: the thread's next frame. */
  MethodHandle open() {
    MethodHandle stack =
        filterReturnValue(
            GUESS_STACK,
            Handles.choose(
                IS_CURRENT,
                MethodHandles.identity(CallStack.class),
                dropArguments(FIND_STACK, 0, CallStack.class)));
    MethodHandle frame =
        Handles.choose(
            IS_SUSPENDED, UNTRACKED, Handles.choose(IS_READY, SPARE, NEXT_FRAME.bindTo(site)));
    return dropArguments(filterReturnValue(stack, frame), 0, Object.class);
  }

  /** Does nothing for a call that has no frame. */
  MethodHandle ifTrackedOnEntry(MethodHandle enter) {
    return Handles.choose(HotSteps.IS_UNTRACKED, MethodHandles.empty(onEntry), enter);
  }

  /** Does nothing for a call that has no frame. */
  MethodHandle ifTrackedOnExit(MethodHandle exit) {
    return Handles.choose(afterResult(HotSteps.IS_UNTRACKED), MethodHandles.empty(onExit), exit);
  }

  /** Closes a frame whose exit is not checked. */
  MethodHandle ifOwing(MethodHandle exit) {
    return Handles.choose(
        afterResult(HotSteps.OWES_NOTHING), Handles.widen(afterResult(CLOSE), onExit), exit);
  }

  /** Enters the calls that fit a shortcut. */
  MethodHandle enter(Shortcut shortcut, SetUp setUp, MethodHandle otherwise) {
    Route route = shortcut.route();
    Class<?> receiver = shortcut.receiver();
    MethodHandle fits =
        switch (shortcut.kind()) {
          case IDLE, OFFER, AT_CALL_SITE -> HotSteps.IS_CALL_ON.bindTo(receiver);
          case OFFERED -> insertArguments(HotSteps.IS_OFFERED, 0, receiver, route);
          case THROUGH_PROXY -> insertArguments(HotSteps.FINDS_OFFER, 0, receiver, route, site);
          case OWN_CLIENT -> insertArguments(HotSteps.FINDS_OFFER, 0, receiver, null, site);
          case STATIC -> HotSteps.FOLLOWS_GLOBAL_SETTINGS;
        };
    MethodHandle enter =
        switch (shortcut.kind()) {
          case OFFER -> opening(Frame.OFFERING, route);
          case AT_CALL_SITE ->
              Handles.then(
                  checking(route, setUp), Handles.widen(ANNOUNCE.bindTo(route.checked), onEntry));
          default -> checking(route, setUp);
        };
    return Handles.choose(fits, enter, otherwise);
  }

  private MethodHandle opening(int state, Role role) {
    return Handles.widen(insertArguments(HotSteps.OPEN, 0, state, role), onEntry);
  }

  private MethodHandle checking(Route route, SetUp setUp) {
    MethodHandle enter = checking((Plan) setUp.check());
    if (setUp.lenient() != setUp.check()) {
      MethodHandle nested =
          Handles.choose(HotSteps.IS_INSIDE, checking((Plan) setUp.lenient()), enter);
      enter = Handles.choose(HotSteps.MAY_BE_INSIDE, nested, enter);
    }
    return setUp.isSelective()
        ? Handles.choose(
            dropArguments(SKIPS.bindTo(setUp), 0, Frame.class),
            opening(Frame.RUNNING, route.unchecked),
            enter)
        : enter;
  }

  private MethodHandle checking(Plan plan) {
    MethodHandle admit = Handles.widen(HotSteps.PROCEED.bindTo(plan), onEntry);
    MethodHandle capture = conditions.capture(plan.onExit(), 0);
    if (capture != null) {
      admit =
          Handles.then(
              insertArguments(HotSteps.RESERVE, 0, plan.slots()), Handles.then(capture, admit));
    }
    MethodHandle failed =
        Handles.boxing(
            insertArguments(HotSteps.FAILED_ON_ENTRY, 0, plan, skippable),
            onEntry.insertParameterTypes(0, Failure.class));
    MethodHandle test =
        conditions.onEntry(plan.onEntry()).asType(onEntry.changeReturnType(Failure.class));
    return Handles.then(HotSteps.BEGIN_ENTRY, Handles.ifNull(test, admit, failed));
  }

  /** Ends the calls that a plan has let in. */
  MethodHandle exit(Plan plan, MethodHandle otherwise) {
    MethodHandle close = Handles.widen(afterResult(CLOSE), onExit);
    MethodHandle failed = HotSteps.FAILED_ON_EXIT.bindTo(plan);
    failed =
        Handles.boxing(
            onExit == onEntry ? insertArguments(failed, 1, (Object) null) : failed,
            onExit.insertParameterTypes(0, Failure.class));
    MethodHandle test =
        conditions.onExit(plan.onExit()).asType(onExit.changeReturnType(Failure.class));
    return Handles.choose(
        afterResult(HotSteps.HAS_ROLE.bindTo(plan)),
        Handles.then(afterResult(BEGIN_EXIT), Handles.ifNull(test, close, failed)),
        otherwise);
  }

  private MethodHandle afterResult(MethodHandle handle) {
    return onExit == onEntry ? handle : dropArguments(handle, 0, onExit.parameterType(0));
  }
}
