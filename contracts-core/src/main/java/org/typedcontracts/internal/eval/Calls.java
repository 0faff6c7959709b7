package org.typedcontracts.internal.eval;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;

/**
 * Brings the two halves of a method call together. The call site knows the client and offers a plan
 * in a frame; the body takes it if it is the very next thing on the stack, for the same receiver
 * and method. Advice pops every frame that is pushed here.
 */
public final class Calls {
  /** How many frames of contracted interceptors may lie between a call site and its target. */
  private static final int INTERCEPTOR_FRAMES = 8;

  private Calls() {}

  /** At a call site: the check to run there, or null if the body will run it. */
  public static @Nullable Check call(CallStack stack, Site site, Object receiver) {
    Route route = site.route(receiver);
    return route.isProxy
        ? throughProxy(stack, site, receiver)
        : reach(stack, route, receiver, receiver, route.checksItself);
  }

  /** At the start of a body: the check to run around it. */
  public static Check body(CallStack stack, Site site, @Nullable Object self) {
    Frame top = stack.top();
    Plan plan = top == null ? null : top.plan;
    boolean offered =
        top != null && plan != null && top.offeredTo == self && plan.route.body == site.member;
    if (top == null || plan == null || !offered) {
      Route route = unoffered(stack, site, self);
      if (route == null) {
        stack.push(Frame.Role.BODY);
        return NoCheck.INSTANCE;
      }
      plan = route.plan(stack.settings());
    } else if (top.inside != null) {
      // The call site could not tell that this body is woven, and has taken the checks on itself.
      stack.push(Frame.Role.BODY);
      return NoCheck.INSTANCE;
    }
    Check check = checkFor(stack, plan, self);
    stack.push(Frame.Role.BODY).inside = self;
    return check;
  }

  private static @Nullable Check reach(
      CallStack stack, Route route, Object receiver, Object target, boolean bodyChecks) {
    Plan plan = route.plan(stack.settings());
    Check check = bodyChecks ? null : checkFor(stack, plan, target);
    Frame frame = stack.push(Frame.Role.CALL_SITE);
    frame.offeredTo = target;
    frame.plan = plan;
    if (check == null) {
      return null;
    }
    frame.inside = target;
    return receiver == target && !route.isSynchronized()
        ? check
        : new CheckOn(check, target, route.isSynchronized());
  }

  private static @Nullable Check throughProxy(CallStack stack, Site site, Object receiver) {
    Object proxy = receiver;
    boolean subclassed = !Proxy.isProxyClass(proxy.getClass());
    // Proxies answer these two themselves; looking for the target would create a lazy one.
    Object target = isIdentity(site.member) ? null : Proxies.targetOf(proxy);
    while (target != null
        && target != proxy
        && site.couldCall(target)
        && site.route(target).isProxy) {
      proxy = target;
      subclassed |= !Proxy.isProxyClass(proxy.getClass());
      target = Proxies.targetOf(proxy);
    }
    // A target of another type, as behind an introduced interface, leaves the proxy as the server.
    Object server = target == null || site.couldCall(target) ? target : proxy;
    if (server == null || (server == proxy && !Proxy.isProxyClass(proxy.getClass()))) {
      stack.push(Frame.Role.CALL_SITE).note = site;
      return null;
    }
    Route route = site.route(server);
    // A subclass cannot pass on a final method. Its body runs on the proxy, and checks nothing.
    boolean staysOnProxy =
        subclassed && route.body != null && Modifier.isFinal(route.body.getModifiers());
    return reach(stack, route, receiver, server, route.checksItself && !staysOnProxy);
  }

  private static boolean isIdentity(Executable member) {
    return member.getParameterCount() == 0
        ? member.getName().equals("hashCode")
        : member.getName().equals("equals") && member.getParameterTypes()[0] == Object.class;
  }

  /** The route of a body that the top frame does not name; null if the call site has checked it. */
  private static @Nullable Route unoffered(CallStack stack, Site site, @Nullable Object self) {
    Frame top = stack.top();
    if (top == null || self == null) {
      return site.route(self);
    }
    if (top.role == Frame.Role.CALL_SITE) {
      // With a proxy whose target was unknown on top, the first body that fits is the target.
      if (top.note instanceof Site call
          && call.couldCall(self)
          && call.route(self).body == site.member) {
        return call.route(self);
      }
      if (top.inside == self && top.plan != null && servesJdkProxy(site, top.plan.route)) {
        return null;
      }
    }
    // An interceptor with contracts of its own leaves its frames above the offer.
    int lowest = Math.max(0, stack.depth - 1 - INTERCEPTOR_FRAMES);
    for (int i = stack.depth - 1; i >= lowest && stack.frame(i).inside != self; i--) {
      Frame frame = stack.frame(i);
      if (frame.offeredTo == self && frame.plan != null && frame.plan.route.body == site.member) {
        return frame.plan.route;
      }
    }
    return site.route(self);
  }

  /** A JDK proxy's handler may run a default method, or a stand-in for a body, on the proxy. */
  private static boolean servesJdkProxy(Site body, Route called) {
    return Proxy.isProxyClass(called.server)
        && body.member.getName().equals(called.member.getName())
        && body.member.getParameterCount() == called.member.getParameterCount();
  }

  private static Check checkFor(CallStack stack, Plan plan, @Nullable Object self) {
    Plan lenient = plan.withoutInvariants;
    return (lenient != null && stack.isInside(self) ? lenient : plan).check();
  }
}
