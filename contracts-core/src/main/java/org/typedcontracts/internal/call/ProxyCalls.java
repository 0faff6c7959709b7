package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Role;

/**
 * Carries a client's view through a proxy. Interceptors run between the call site and the target,
 * and may make checked calls of their own; so the offer may lie some frames down.
 */
final class ProxyCalls {
  /** How many frames of contracted interceptors may lie between a call site and its target. */
  private static final int INTERCEPTOR_FRAMES = 16;

  /** A call on its way to the frame's object, or to a target that is not known yet. */
  static final class Pending extends Role {
    private final ClientSite site;

    Pending(ClientSite site) {
      super(null);
      this.site = site;
    }
  }

  private ProxyCalls() {}

  /** At the call site: opens the frame, and checks there if no woven body will. */
  static void begin(Frame frame, ClientSite site, Object receiver, Invocation call) {
    Object server = offer(frame, site, receiver);
    if (server != null) {
      ClientSite.checkHere(frame, site.route(server.getClass()), server, call);
    }
  }

  /** Opens the frame for an offer, or else returns the object to check at the call site. */
  static @Nullable Object offer(Frame frame, ClientSite site, Object receiver) {
    Object proxy = receiver;
    boolean subclassed = !(proxy instanceof Proxy);
    // Proxies answer these two themselves; looking for the target would create a lazy one.
    Object server = isIdentity(site.member()) ? null : Proxies.targetOf(proxy);
    if (server == null && subclassed && !isIdentity(site.member())) {
      server = LazyEntities.toCheck(proxy, site);
    }
    Route route = null;
    while (server != null && route == null) {
      Route own = server == proxy ? null : site.routeIfCallable(server.getClass());
      if (own == null) {
        // A target of another type, as behind an introduced interface, leaves the proxy as the
        // server.
        server = proxy instanceof Proxy ? proxy : null;
        route = server == null ? null : site.route(server.getClass());
      } else if (own.isProxy) {
        proxy = server;
        subclassed |= !(proxy instanceof Proxy);
        server = Proxies.targetOf(proxy);
      } else {
        route = own;
      }
    }
    // A subclass cannot pass on a final method. Its body runs on the proxy, and checks nothing.
    if (route != null
        && (!route.pairing.checksItself() || (subclassed && route.pairing.hasFinalBody()))) {
      return server;
    }
    frame.stack.hasMetProxy = true;
    frame.openOffer(site.pending, server);
    return null;
  }

  /** At a body: the route of the call through a proxy that has now reached it, if there is one. */
  static @Nullable Route reaching(CallStack stack, Executable body, Object self) {
    for (int index = stack.depth;
        index > Math.max(0, stack.depth - 1 - INTERCEPTOR_FRAMES);
        index--) {
      Frame frame = stack.frame(index);
      if (frame.number == 0 && frame.role() instanceof Pending call) {
        // If the target was unknown, the first body is taken for it if that fits.
        if (frame.object == null ? index == stack.depth : frame.object == self) {
          Route route = call.site.routeIfCallable(self.getClass());
          if (route != null && route.pairing.body() == body) {
            return route;
          }
        }
      } else if (frame.object == self) {
        break;
      }
    }
    return null;
  }

  private static boolean isIdentity(Executable member) {
    return member.getParameterCount() == 0
        ? member.getName().equals("hashCode")
        : member.getName().equals("equals") && member.getParameterTypes()[0] == Object.class;
  }
}
