package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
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
    Object proxy = receiver;
    boolean subclassed = !(proxy instanceof Proxy);
    // Proxies answer these two themselves; looking for the target would create a lazy one.
    Object target = isIdentity(site.member()) ? null : Proxies.targetOf(proxy);
    while (target != null
        && target != proxy
        && site.couldCall(target)
        && site.route(target.getClass()).isProxy) {
      proxy = target;
      subclassed |= !(proxy instanceof Proxy);
      target = Proxies.targetOf(proxy);
    }
    // A target of another type, as behind an introduced interface, leaves the proxy as the server.
    Object server = target == null || site.couldCall(target) ? target : proxy;
    if (server == proxy && !(proxy instanceof Proxy)) {
      server = null;
    }
    if (server != null) {
      Route route = site.route(server.getClass());
      Executable body = route.pairing.body();
      // A subclass cannot pass on a final method. Its body runs on the proxy, and checks nothing.
      boolean staysOnProxy = subclassed && body != null && Modifier.isFinal(body.getModifiers());
      if (!route.pairing.checksItself() || staysOnProxy) {
        ClientSite.checkHere(frame, route, server, call);
        return;
      }
    }
    frame.stack.hasMetProxy = true;
    frame.reinstate();
    frame.open(Frame.OFFERING, server);
    frame.role = site.pending;
  }

  /** At a body: the route of the call through a proxy that has now reached it, if there is one. */
  static @Nullable Route reaching(CallStack stack, Executable body, Object self) {
    for (int index = stack.depth;
        index > Math.max(0, stack.depth - 1 - INTERCEPTOR_FRAMES);
        index--) {
      Frame frame = stack.frame(index);
      if (frame.role instanceof Pending call) {
        // If the target was unknown, the first body is taken for it if that fits.
        if (frame.object == null
            ? index == stack.depth && call.site.couldCall(self)
            : frame.object == self) {
          Route route = call.site.route(self.getClass());
          if (route.pairing.body() == body) {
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
