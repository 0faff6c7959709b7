package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;

/**
 * Brings the two halves of a method call together. The call site knows the client and offers a plan
 * in a frame; the body takes it if it is the very next thing on the stack, for the same receiver
 * and method. Advice pops every frame that is pushed here.
 */
public final class Calls {
  private Calls() {}

  /** At a call site: the check to run there, or null if the body will run it. */
  public static @Nullable Check call(CallStack stack, Site site, Object receiver) {
    Route route = site.route(receiver);
    return route.isProxy
        ? throughProxy(stack, site, receiver)
        : reach(stack, route, receiver, receiver);
  }

  /** At the start of a body: the check to run around it. */
  public static Check body(CallStack stack, Site site, @Nullable Object self) {
    Frame top = stack.top();
    Plan plan = top == null ? null : top.plan;
    boolean offered =
        top != null && plan != null && top.offeredTo == self && plan.route.body == site.member;
    if (top == null || plan == null || !offered) {
      plan = unoffered(top, site, self).plan(stack.settings());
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
      CallStack stack, Route route, Object receiver, Object target) {
    Plan plan = route.plan(stack.settings());
    Check check = route.checksItself ? null : checkFor(stack, plan, target);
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
    Object target = Proxies.targetOf(proxy);
    while (target != null
        && target != proxy
        && site.couldCall(target)
        && site.route(target).isProxy) {
      proxy = target;
      target = Proxies.targetOf(proxy);
    }
    if (target == null) {
      stack.push(Frame.Role.CALL_SITE).note = site;
      return null;
    }
    // A target of another type, as behind a repository interface, leaves the proxy as the server.
    Object server = site.couldCall(target) ? target : proxy;
    return reach(stack, site.route(server), receiver, server);
  }

  /** With a proxy whose target was unknown on top, the first body that fits is the target. */
  private static Route unoffered(@Nullable Frame top, Site site, @Nullable Object self) {
    if (top != null
        && top.role == Frame.Role.CALL_SITE
        && top.note instanceof Site call
        && self != null
        && call.couldCall(self)) {
      Route route = call.route(self);
      if (route.body == site.member) {
        return route;
      }
    }
    return site.route(self);
  }

  private static Check checkFor(CallStack stack, Plan plan, @Nullable Object self) {
    Plan lenient = plan.withoutInvariants;
    return (lenient != null && stack.isInside(self) ? lenient : plan).check();
  }
}
