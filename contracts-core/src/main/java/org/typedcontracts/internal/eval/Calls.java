package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;

/**
 * Brings the two halves of a method call together. The call site knows the client and offers a plan;
 * a body takes it if no other body has begun since, and the receiver and the method are the same.
 * Advice undoes all that is done to the stack here.
 */
public final class Calls {
  private Calls() {}

  /** At a call site: offers the plan for this client and receiver. */
  public static void offer(CallStack stack, Site site, Object receiver) {
    Plan plan = site.plan(receiver.getClass(), stack.settings());
    if (plan.route.isProxy) {
      offerThroughProxy(stack, site, receiver);
    } else {
      offer(stack, plan, receiver);
    }
  }

  private static void offer(CallStack stack, Plan plan, Object target) {
    stack.offer = plan;
    stack.offeredTo = target;
    stack.offerDepth = stack.depth;
    stack.checksAtCallSite = !plan.route.checksItself;
  }

  private static void offerThroughProxy(CallStack stack, Site site, Object receiver) {
    Object proxy = receiver;
    Object target = Proxies.targetOf(proxy);
    while (target != null && target != proxy && site.couldCall(target) && site.route(target.getClass()).isProxy) {
      proxy = target;
      target = Proxies.targetOf(proxy);
    }
    if (target == null) {
      stack.offer = site;
      stack.offerDepth = stack.depth;
      stack.checksAtCallSite = false;
    } else {
      // A target of another type, as behind a repository interface, leaves the proxy as the server.
      Object server = site.couldCall(target) ? target : proxy;
      offer(stack, site.plan(server.getClass(), stack.settings()), server);
    }
  }

  /** At a call site whose offer no woven body will take: the check to run there. */
  public static Check atCallSite(CallStack stack, @Nullable Object receiver) {
    stack.checksAtCallSite = false;
    Object target = stack.offeredTo;
    if (stack.suspended || receiver == null || target == null || !(stack.offer instanceof Plan plan)) {
      return NoCheck.INSTANCE; // The flag outlived a call that overflowed the stack.
    }
    Check check = begin(stack, plan, target);
    stack.offerDepth = stack.depth;
    boolean locks = plan.route.isSynchronized();
    return receiver == target && !locks ? check : new CheckOn(check, target, locks);
  }

  /** At a body that has taken this offer before: the check, with no lookup. Otherwise null. */
  public static @Nullable Check atKnownBody(CallStack stack, Object joinPoint, @Nullable Object self) {
    return stack.offer instanceof Plan plan && plan.takenAt == joinPoint && stack.offeredTo == self && stack.offerDepth == stack.depth
        ? begin(stack, plan, self)
        : null;
  }

  /** At any body: the check to run around it. */
  public static Check atBody(CallStack stack, Site site, @Nullable Object self) {
    Object offer = stack.offerDepth == stack.depth ? stack.offer : null;
    if (offer instanceof Plan plan && stack.offeredTo == self && plan.route.body == site.member) {
      if (!plan.route.checksItself) {
        // The call site could not tell that this body is woven, and has taken the checks on itself.
        stack.push(self);
        return NoCheck.INSTANCE;
      }
      plan.takenAt = site.joinPoint;
      return begin(stack, plan, self);
    }
    Class<?> server = self == null ? site.holder : self.getClass();
    // A call site offers itself if a proxy's target is unknown: the first body that fits is it.
    Site known = offer instanceof Site call && self != null && call.couldCall(self) && call.route(server).body == site.member ? call : site;
    return begin(stack, known.plan(server, stack.settings()), self);
  }

  private static Check begin(CallStack stack, Plan plan, @Nullable Object self) {
    Plan lenient = plan.withoutInvariants;
    Check check = (lenient != null && stack.isInside(self) ? lenient : plan).check();
    stack.push(self);
    return check;
  }
}
