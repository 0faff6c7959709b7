package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Steps;
import org.typedcontracts.internal.view.OutsideScope;
import org.typedcontracts.internal.view.Types;

/**
 * A call, which knows the client. It offers its route to the body, and checks the call itself only
 * if the body is not woven.
 */
public final class ClientSite extends Site implements Frame.Offer {
  /** The binary name that the receiver's static type had when the code was woven. */
  private final String heldName;

  /** The flags of the frames that this site opens. */
  private final int flags;

  /** The first route on which an offer needs no frame. */
  private @Nullable Route direct;

  /** That type, once a receiver has shown which of its supertypes it is. */
  private @Nullable Class<?> held;

  /**
   * A call in the code of {@code holder}.
   *
   * @param isUnguarded whether the woven code has no handler around it
   */
  public ClientSite(
      Class<?> holder, String heldName, String name, String descriptor, boolean isUnguarded) {
    super(holder, name, descriptor);
    this.heldName = heldName;
    flags = isUnguarded ? Frame.UNGUARDED : 0;
  }

  @Override
  public boolean ignores(@Nullable Object receiver) {
    return GlobalSettings.isOff() || isIdleFor(receiver);
  }

  /** Whether no clause is known to concern a receiver here. */
  public boolean isIdleFor(@Nullable Object receiver) {
    return receiver == null || receiver.getClass() == idle;
  }

  /** Opens and enters a call with at most one argument, which is the bits or the reference. */
  public Frame begin(@Nullable Object receiver, long bits, @Nullable Object reference) {
    Route route = direct;
    return route != null && receiver != null && route.receiver == receiver.getClass()
        ? offer(CallStack.current(), route)
        : OutOfLine.begin(this, receiver, bits, reference);
  }

  @Override
  public Frame open(@Nullable Object receiver) {
    Route route = direct;
    return route != null && receiver != null && route.receiver == receiver.getClass()
        ? offer(CallStack.current(), route)
        : OutOfLine.open(this, receiver);
  }

  /** An offer from inside a clause does no harm: no body takes it, and the exit withdraws it. */
  private static Frame offer(CallStack stack, Route route) {
    stack.offer = route.number;
    return stack.offering;
  }

  Frame openAny(@Nullable Object receiver) {
    CallStack stack = CallStack.current();
    Route route = receiver == null || stack.isSuspended() ? null : routeTo(receiver.getClass());
    if (receiver == null || route == null) {
      return Frame.NONE;
    }
    if (route.takesOfferAtOnce && direct == null && mayKeep(route.receiver)) {
      direct = route;
    }
    return route.takesOfferAtOnce || (route.isDirect && flags == Frame.UNGUARDED)
        ? offer(stack, route)
        : openFrame(stack, route, receiver);
  }

  private Frame openFrame(CallStack stack, Route route, Object receiver) {
    stack.tidy(null);
    if (route.isProxy) {
      return ProxyCalls.open(stack, this, route, receiver);
    }
    return route.isDirect
        ? offerInFrame(stack, route, receiver)
        : checkHere(stack, route, receiver);
  }

  /** Leaves an offer that stays until the call ends, whatever else runs before the body. */
  Frame offerInFrame(CallStack stack, Frame.Offer offer, @Nullable Object server) {
    return Calls.OFFERING.open(stack, null, flags | Frame.LASTS).offer(offer, server);
  }

  /** Takes the checks of the body on at the call site. */
  Frame checkHere(CallStack stack, Route route, Object server) {
    Steps steps = route.steps(stack.settings());
    return steps.open(stack, server, flags | Frame.LASTS).offer(route.checked, server);
  }

  /** Whether a call on a receiver is checked here, around a synchronized body. */
  public boolean needsMonitor(Object receiver) {
    Route route = routeTo(receiver.getClass());
    return route != null && route.pairing.losesMonitor();
  }

  /** The route to a proxy's target; null if this site could not have called it. */
  @Nullable Route routeIfCallable(Class<?> target) {
    if (held != null && !held.isAssignableFrom(target)) {
      return null;
    }
    Route route = routeTo(target);
    return route != null ? route : resolveInAnyCase(target);
  }

  @Override
  @Nullable Route resolve(Class<?> receiver) {
    if (receiver.getClassLoader() == null
        && heldName.startsWith("java.")
        && OutsideScope.of(receiver).withThoseOf(holder, receiver, name).trustsTheJdk()) {
      return null;
    }
    Route route = resolveInAnyCase(receiver);
    return route == null || isOwnCallThroughReadyMadeView(route.pairing) ? null : route;
  }

  /** Such a call would not be woven without the ready-made contracts, which are not for it. */
  private boolean isOwnCallThroughReadyMadeView(Pairing pairing) {
    return held != null
        && !Types.takesPart(held)
        && Types.isOwnCodeOf(pairing.server(), holder)
        && !pairing.views().withoutReadyMade().hasMember(held);
  }

  private @Nullable Route resolveInAnyCase(Class<?> receiver) {
    Class<?> type = held != null ? held : Types.supertypeNamed(receiver, heldName);
    if (type == null) {
      return null; // The JVM will refuse the call.
    }
    held = type;
    Executable member = memberOf(type, true);
    return member == null ? null : Routes.calledBy(holder, receiver, type, member);
  }
}
