package org.typedcontracts.internal.call;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.filterReturnValue;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodType.methodType;
import static org.typedcontracts.internal.Handles.choose;
import static org.typedcontracts.internal.Handles.then;
import static org.typedcontracts.internal.Handles.widen;
import static org.typedcontracts.internal.call.HotSteps.step;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.typedcontracts.internal.Handles;
import org.typedcontracts.internal.plan.Failure;
import org.typedcontracts.internal.plan.Plan;
import org.typedcontracts.internal.plan.TypedConditions;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Role;
import org.typedcontracts.runtime.v2.Ticket;

/**
 * Writes what {@link Site#enter} and {@link Exits} do for the {@link Shortcut}s of one site as
 * method handles. All that they know is constant to the JIT, and each test has its own branch
 * profile.
 */
final class Shortcuts {
  private static final MethodType OPEN = methodType(Ticket.class, Object.class);
  private static final MethodType ON_STACK = OPEN.insertParameterTypes(0, CallStack.class);

  private final Site site;
  private final List<Shortcut> shortcuts;
  private final Settings settings;
  private final TypedConditions conditions;

  /** {@code (Ticket, Object self, P... arguments)}. */
  private final MethodType onEntry;

  /** The same, after the result if there is one. */
  private final MethodType onExit;

  /** The roles whose numbers the handles use, and the checks that they may have let in. */
  private final Set<Role> roles = new LinkedHashSet<>();

  Shortcuts(Site site, MethodType member, List<Shortcut> shortcuts, Settings settings) {
    this.site = site;
    this.shortcuts = shortcuts;
    this.settings = settings;
    conditions = new TypedConditions(member);
    onEntry =
        member.insertParameterTypes(0, Ticket.class, Object.class).changeReturnType(void.class);
    onExit =
        member.returnType() == void.class
            ? onEntry
            : onEntry.insertParameterTypes(0, member.returnType());
  }

  /** Opens no frame at all. */
  static MethodHandle untracked() {
    return widen(step("none"), OPEN);
  }

  /** Opens none for receivers of these classes. */
  static MethodHandle untracked(List<Class<?>> receivers, MethodHandle otherwise) {
    MethodHandle open = otherwise;
    for (Class<?> receiver : receivers) {
      open = choose(step("isOf", receiver), untracked(), open);
    }
    return open;
  }

  /** Complete once {@link #open} and {@link #enter} have been called. */
  Set<Role> roles() {
    return roles;
  }

  MethodHandle open() {
    MethodHandle frame =
        choose(
            step("isReady"), widen(step("spare"), ON_STACK), widen(step("next", site), ON_STACK));
    MethodHandle open = choose(step("isSuspended"), widen(step("none"), ON_STACK), frame);
    MethodHandle offering = open;
    List<Class<?>> idle = new ArrayList<>();
    for (Shortcut shortcut : shortcuts) {
      if (shortcut.kind() == Shortcut.Kind.IDLE) {
        idle.add(shortcut.receiver());
      } else if (shortcut.kind() == Shortcut.Kind.OFFER) {
        offering =
            choose(
                dropArguments(step("isOf", shortcut.receiver()), 0, CallStack.class),
                widen(step("offer", offerOf(shortcut.route())), ON_STACK),
                offering);
      }
    }
    MethodHandle any =
        untracked(
            idle, onStack(offering == open ? open : choose(step("isRunning"), offering, open)));
    return site.trustsTheJdk ? choose(step("isJdks"), untracked(), any) : any;
  }

  /**
   * The JIT repeats a lookup in the table for each site that it inlines, and a constant it does
   * not. So the thread that has made the site hot comes first; in a test or a batch it is the only
   * one.
   */
  private static MethodHandle onStack(MethodHandle handle) {
    CallStack usual = CallStack.current();
    MethodHandle any =
        filterReturnValue(
            step("guess"),
            choose(step("isCurrent"), MethodHandles.identity(CallStack.class), step("find")));
    return foldArguments(
        handle,
        choose(
            step("isThread", usual.threadId), MethodHandles.constant(CallStack.class, usual), any));
  }

  /** The oldest shortcut is tried last, since it may be for a call site that has got hot since. */
  MethodHandle enter(MethodHandle slow) {
    MethodHandle enter = slow;
    for (Shortcut shortcut : shortcuts) {
      enter = enter(shortcut, enter);
    }
    return choose(needsNothing(), MethodHandles.empty(onEntry), enter);
  }

  private MethodHandle enter(Shortcut shortcut, MethodHandle otherwise) {
    Route route = shortcut.route();
    MethodHandle onClass = step("isCallOn", shortcut.receiver());
    return switch (shortcut.kind()) {
      case IDLE, OFFER -> otherwise;
      case OFFER_IN_FRAME -> choose(onClass, widen(step("openOffer", route), onEntry), otherwise);
      case THROUGH_PROXY ->
          choose(
              onClass,
              Handles.ifNull(
                  widen(step("offerThroughProxy", site), onEntry),
                  MethodHandles.empty(onEntry),
                  Handles.boxing(
                      step("checkTarget", site), onEntry.insertParameterTypes(0, Object.class))),
              otherwise);
      case AT_CALL_SITE ->
          choose(
              onClass,
              then(checking(route), widen(step("announce", route.checked), onEntry)),
              otherwise);
      case OFFERED ->
          choose(
              step("isOffered", shortcut.receiver(), offerOf(route)), checking(route), otherwise);
      case OFFERED_IN_FRAME ->
          choose(step("findsOffer", shortcut.receiver(), route, site), checking(route), otherwise);
      case OWN_CLIENT ->
          choose(step("findsOffer", shortcut.receiver(), null, site), checking(route), otherwise);
      case STATIC -> choose(step("followsGlobalSettings"), checking(route), otherwise);
    };
  }

  private int offerOf(Route route) {
    roles.add(route);
    return CallStack.offer(route);
  }

  private int numberOf(Role role) {
    roles.add(role);
    return role.number();
  }

  private MethodHandle checking(Route route) {
    SetUp setUp = route.setUp(settings);
    MethodHandle check = checking((Plan) setUp.check());
    if (setUp.lenient() != setUp.check()) {
      check =
          choose(
              step("isNested"),
              choose(step("isReentered"), checking((Plan) setUp.lenient()), check),
              check);
    }
    if (setUp.isSelective()) {
      check =
          choose(
              step("skips", setUp),
              widen(step("proceed", numberOf(route.unchecked)), onEntry),
              check);
    }
    return then(step("beginEntry"), check);
  }

  private MethodHandle checking(Plan plan) {
    MethodHandle admit = widen(step("proceed", numberOf(plan)), onEntry);
    MethodHandle capture = conditions.capture(plan.onExit(), 0);
    if (capture != null) {
      admit = then(step("reserve", plan.slots()), then(capture, admit));
    }
    MethodHandle failed =
        Handles.boxing(
            step("failedOnEntry", plan, site instanceof ServerSite),
            onEntry.insertParameterTypes(0, Failure.class));
    return Handles.ifNull(
        conditions.onEntry(plan.onEntry()).asType(onEntry.changeReturnType(Failure.class)),
        admit,
        failed);
  }

  /** Call it after {@link #enter}. */
  MethodHandle exit(MethodHandle slow) {
    MethodHandle exit = slow;
    for (Role role : roles) {
      if (!(role instanceof Route)) {
        exit = exit(role, exit);
      }
    }
    if (site instanceof ClientSite) {
      exit = choose(afterResult(step("isOffer")), afterResult(step("close")), exit);
    }
    return choose(afterResult(needsNothing()), MethodHandles.empty(onExit), exit);
  }

  private MethodHandle exit(Role role, MethodHandle otherwise) {
    MethodHandle exit = afterResult(step("finish"));
    if (role instanceof Plan plan && plan.checksExit) {
      MethodHandle failed = step("failedOnExit", plan);
      failed =
          Handles.boxing(
              onExit.equals(onEntry) ? insertArguments(failed, 1, (Object) null) : failed,
              onExit.insertParameterTypes(0, Failure.class));
      exit =
          Handles.ifNull(
              conditions.onExit(plan.onExit()).asType(onExit.changeReturnType(Failure.class)),
              exit,
              failed);
    }
    // A call site that checks has a frame above its own, which tells the body so.
    return site instanceof ClientSite
        ? choose(
            afterResult(step("hasNumber", role.number())),
            then(afterResult(step("beginExitAtCallSite")), exit),
            otherwise)
        : choose(
            afterResult(step("endsAs", role.number())),
            role.checksExit ? then(afterResult(step("beginExit")), exit) : exit,
            otherwise);
  }

  private MethodHandle needsNothing() {
    return step(site instanceof ClientSite ? "hasNoFrame" : "isUntracked");
  }

  /** A step on the ticket, with the parameters of an exit. */
  private MethodHandle afterResult(MethodHandle handle) {
    return widen(
        onExit.equals(onEntry) ? handle : dropArguments(handle, 0, onExit.parameterType(0)),
        onExit);
  }
}
