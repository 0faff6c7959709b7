package org.typedcontracts.internal.call;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.MemberName;

/**
 * A call, which knows the client. It offers its route to the body, and checks the call itself only
 * if the body is not woven.
 */
final class ClientSite extends Site {
  /** The role of a frame from which a call of this site is on its way through a proxy. */
  final ProxyCalls.Pending pending = new ProxyCalls.Pending(this);

  ClientSite(Class<?> holder, MemberName callee) {
    super(holder, callee);
  }

  @Override
  void enter(Frame frame, Invocation call) {
    Object receiver = call.self();
    Route route = receiver == null ? null : route(receiver.getClass());
    if (receiver == null || route == null || route.isDirect) {
      frame.openOffer(route, receiver);
    } else if (route.isProxy) {
      ProxyCalls.begin(frame, this, receiver, call);
    } else {
      checkHere(frame, route, receiver, call);
    }
  }

  /** Takes the checks of {@code target}'s body on at the call site. */
  static void checkHere(Frame frame, Route route, Object target, Invocation call) {
    Invocation onTarget =
        target == call.self() ? call : new Invocation(target, call.arguments(), call.skippable());
    if (route.pairing.losesMonitor()) {
      synchronized (target) {
        route.enter(frame, onTarget);
      }
    } else {
      route.enter(frame, onTarget);
    }
    route.checked.announce(frame, target);
  }

  @Override
  @Nullable Shortcut shortcut(Frame frame, @Nullable Object self) {
    Route route = self == null ? null : route(self.getClass());
    if (self == null || route == null || route.pairing.losesMonitor()) {
      return null;
    }
    Class<?> receiver = self.getClass();
    Boolean linked = route.hasLinkedBody;
    Shortcut.Kind kind;
    if (route.isProxy) {
      kind = Shortcut.Kind.THROUGH_PROXY;
    } else if (route.isIdleFor(receiver)) {
      kind = Shortcut.Kind.IDLE;
    } else if (!route.isDirect) {
      kind = Shortcut.Kind.AT_CALL_SITE;
    } else if (Mocks.mayBeMocked(receiver) || Boolean.FALSE.equals(linked)) {
      // Mockito comes before any body, and other aspects may before one that is not linked.
      kind = Shortcut.Kind.OFFER_IN_FRAME;
    } else {
      kind = linked == null ? null : Shortcut.Kind.OFFER;
    }
    return kind == null ? null : new Shortcut(kind, receiver, route);
  }

  @Override
  Route resolve(Class<?> receiver) {
    return Routes.of(receiver, place.owner(), member(), Phase.WHOLE);
  }

  @Override
  @Nullable MemberName body() {
    return null;
  }

  /** The route to a class, or null if this site could not have called a method on its objects. */
  @Nullable Route routeIfCallable(Class<?> receiver) {
    Route known = knownRoute(receiver);
    return known != null || !place.owner().isAssignableFrom(receiver) ? known : route(receiver);
  }
}
