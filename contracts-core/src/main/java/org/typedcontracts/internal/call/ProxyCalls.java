package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.neighbours.LazyEntities;
import org.typedcontracts.internal.neighbours.Proxies;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;

/**
 * Carries a client's view through a proxy. Interceptors run between the call site and the target,
 * and may make checked calls of their own; so the offer may lie some frames down. It is the call
 * site itself, since the route depends on a target that may not be known yet.
 */
final class ProxyCalls {
  /** How many frames of contracted interceptors may lie between a call site and its target. */
  private static final int INTERCEPTOR_FRAMES = 16;

  private ProxyCalls() {}

  /** At the call site: the frame with the offer, or with the checks if no woven body has them. */
  static Frame open(CallStack stack, ClientSite site, Route toProxy, Object receiver) {
    Object proxy = receiver;
    boolean subclassed = !(proxy instanceof Proxy);
    // Proxies answer these two themselves; looking for the target would create a lazy one.
    boolean answersItself = isIdentity(toProxy.pairing.member());
    Object server = answersItself ? null : Proxies.targetOf(proxy);
    if (server == null && subclassed && !answersItself) {
      server = entityToCheck(proxy, site);
    }
    Route route = null;
    while (server != null && route == null) {
      Route own = server == proxy ? null : site.routeIfCallable(server.getClass());
      if (own == null) {
        // A target of another type, as behind an introduced interface, leaves the proxy as the
        // server.
        route = proxy instanceof Proxy ? site.routeIfCallable(proxy.getClass()) : null;
        server = route == null ? null : proxy;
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
        && server != null
        && (!route.pairing.checksItself() || (subclassed && route.pairing.hasFinalBody()))) {
      return site.checkHere(stack, route, server);
    }
    stack.hasMetProxy = true;
    return site.offerInFrame(stack, site, server);
  }

  /** The entity behind a lazy proxy, if the site must check it; otherwise null. */
  private static @Nullable Object entityToCheck(Object proxy, ClientSite site) {
    Route route =
        LazyEntities.isProxy(proxy) ? site.routeIfCallable(proxy.getClass().getSuperclass()) : null;
    return route == null || route.pairing.checksItself() || route.pairing.hasFinalBody()
        ? null
        : LazyEntities.entityUnlessItStaysLazy(proxy, route.pairing.member(), route.hasClauses);
  }

  /** At a body: the route of the call through a proxy that has now reached it, if there is one. */
  static @Nullable Route reaching(CallStack stack, Executable body, Object self) {
    for (int index = stack.depth;
        index > Math.max(0, stack.depth - 1 - INTERCEPTOR_FRAMES);
        index--) {
      Frame frame = stack.frame(index);
      if (frame.offer() instanceof ClientSite site) {
        // If the target was unknown, the first body is taken for it if that fits.
        if (frame.offeredTo() == null ? index == stack.depth : frame.offeredTo() == self) {
          Route route = site.routeIfCallable(self.getClass());
          if (route != null && route.pairing.body() == body) {
            return route;
          }
        }
      } else if (frame.self == self || frame.offeredTo() == self) {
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
