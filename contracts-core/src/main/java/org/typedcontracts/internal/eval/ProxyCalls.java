package org.typedcontracts.internal.eval;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.runtime.v1.Check;

/**
 * Carries a client's view through a proxy. Interceptors run between the call site and the target,
 * and may make checked calls of their own; so the offer waits in a level of the call stack.
 */
final class ProxyCalls {
  /** How many levels of contracted interceptors may lie between a call site and its target. */
  private static final int INTERCEPTOR_LEVELS = 8;

  /** A call on its way to {@code target}, or to a target that is not known yet. */
  private record Pending(Site site, Settings settings, @Nullable Object target) {}

  /** Racy: it matters only to a thread with a pending call, which has set it itself. */
  private static boolean inUse;

  private ProxyCalls() {}

  /** If so every call must make an offer, or its body could take it for a pending one. */
  static boolean areInUse() {
    return inUse;
  }

  /** At the call site: opens the level, and returns the check to run there. */
  static Check begin(StackLevel level, Site site, Object receiver) {
    Object proxy = receiver;
    boolean subclassed = !isJdkProxy(proxy);
    // Proxies answer these two themselves; looking for the target would create a lazy one.
    Object target = isIdentity(site.member) ? null : Proxies.targetOf(proxy);
    while (target != null
        && target != proxy
        && site.couldCall(target)
        && site.route(target.getClass()).isProxy) {
      proxy = target;
      subclassed |= !isJdkProxy(proxy);
      target = Proxies.targetOf(proxy);
    }
    // A target of another type, as behind an introduced interface, leaves the proxy as the server.
    Object server = target == null || site.couldCall(target) ? target : proxy;
    if (server == proxy && !isJdkProxy(proxy)) {
      server = null;
    }
    if (server != null) {
      Route route = site.route(server.getClass());
      // A subclass cannot pass on a final method. Its body runs on the proxy, and checks nothing.
      boolean staysOnProxy =
          subclassed && route.body != null && Modifier.isFinal(route.body.getModifiers());
      if (!route.checksItself || staysOnProxy) {
        return Calls.checkHere(level, route, receiver, server);
      }
    }
    CallStack stack = level.stack();
    if (!stack.hasUsedProxy) {
      inUse = true;
      stack.hasUsedProxy = true;
    }
    level.open(new Pending(site, stack.settings(), server));
    return NoCheck.INSTANCE;
  }

  /** At a body: the plan of the call through a proxy that has now reached it, if there is one. */
  static @Nullable Plan reaching(CallStack stack, Site body, Object self) {
    int lowest = Math.max(0, stack.depth - 1 - INTERCEPTOR_LEVELS);
    for (int level = stack.depth - 1;
        level >= lowest && stack.level(level).object != self;
        level--) {
      // If the target was unknown, the first body is taken for it if that fits.
      if (stack.level(level).object instanceof Pending call
          && (call.target() == null
              ? level == stack.depth - 1 && call.site().couldCall(self)
              : call.target() == self)) {
        Route route = call.site().route(self.getClass());
        if (route.body == body.member) {
          return route.plan(call.settings());
        }
      }
    }
    return null;
  }

  /** A JDK proxy's handler may run a default method, or a stand-in for a body, on the proxy. */
  static boolean standsIn(Site body, Route called) {
    return Proxy.isProxyClass(called.server)
        && body.member.getName().equals(called.member.getName())
        && body.member.getParameterCount() == called.member.getParameterCount();
  }

  private static boolean isJdkProxy(Object proxy) {
    return Proxy.isProxyClass(proxy.getClass());
  }

  private static boolean isIdentity(Executable member) {
    return member.getParameterCount() == 0
        ? member.getName().equals("hashCode")
        : member.getName().equals("equals") && member.getParameterTypes()[0] == Object.class;
  }
}
