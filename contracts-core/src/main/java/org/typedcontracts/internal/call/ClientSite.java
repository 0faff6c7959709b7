package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.view.OutsideContracts;
import org.typedcontracts.internal.view.Types;

/**
 * A call, which knows the client. It offers its route to the body, and checks the call itself only
 * if the body is not woven.
 */
public final class ClientSite extends Site implements Frame.Offer {
  /** The binary name that the receiver's static type had when the code was woven. */
  private final String heldName;

  private final boolean isUnguarded;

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
    this.isUnguarded = isUnguarded;
  }

  @Override
  public boolean ignores(@Nullable Object receiver) {
    return GlobalSettings.isOff() || receiver == null || receiver.getClass() == idle;
  }

  @Override
  public Frame begin(@Nullable Object receiver, long bits, @Nullable Object reference) {
    Frame frame = open(receiver);
    return frame.index == 0 ? frame : Calls.enter(frame.with(bits, reference));
  }

  @Override
  public Frame open(@Nullable Object receiver) {
    CallStack stack = CallStack.current();
    if (receiver == null || stack.isSuspended()) {
      return Frame.NONE;
    }
    Route route = routeTo(receiver.getClass());
    if (route == null) {
      return Frame.NONE;
    }
    return route.takesOfferAtOnce ? offer(stack, route) : openFrame(stack, route, receiver);
  }

  private static Frame offer(CallStack stack, Route route) {
    stack.offer = route.number;
    return stack.offering;
  }

  private Frame openFrame(CallStack stack, Route route, Object receiver) {
    if (route.isDirect && isUnguarded) {
      return offer(stack, route);
    }
    stack.tidy(null);
    Frame frame =
        route.isDirect
            ? stack.spare().prepare(null, Duty.NONE).offer(route, receiver)
            : route.isProxy
                ? ProxyCalls.open(stack, this, route, receiver)
                : checkHere(stack, route, receiver);
    frame.isUnguarded = isUnguarded;
    return frame;
  }

  /** Takes the checks of the body on at the call site. */
  static Frame checkHere(CallStack stack, Route route, Object server) {
    return Calls.open(stack, route, server, true).offer(route.checked, server);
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
        && OutsideContracts.allTrustTheJdk()) {
      return null;
    }
    return resolveInAnyCase(receiver);
  }

  private @Nullable Route resolveInAnyCase(Class<?> receiver) {
    Class<?> type = held != null ? held : Types.supertypeNamed(receiver, heldName);
    if (type == null) {
      return null; // The JVM will refuse the call.
    }
    held = type;
    Executable member = memberOf(type);
    return member == null ? null : Routes.of(receiver, type, member, Phase.WHOLE);
  }
}
