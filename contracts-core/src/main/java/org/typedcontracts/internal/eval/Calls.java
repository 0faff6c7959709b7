package org.typedcontracts.internal.eval;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;

/**
 * Brings the two halves of a method call together. The call site knows the client and offers a
 * plan; a body takes it if no other body has begun since, and the receiver and the method are the
 * same. Advice undoes all that is done to the stack here.
 */
public final class Calls {
  private Calls() {}

  /** At a call site: offers the plan for this client and receiver. */
  public static void offer(CallStack stack, Site site, Object receiver) {
    Plan plan = site.plan(receiver.getClass(), stack.settings());
    stack.settle();
    stack.offeredTo = receiver;
    stack.offerDepth = stack.depth;
    if (plan.isDirect) {
      stack.offer = plan;
    } else {
      stack.offer = plan.route.isProxy ? site : plan;
      stack.checksAtCallSite = true;
    }
  }

  /** At a call site whose offer no woven body will take at once: the check to run there. */
  public static Check atCallSite(CallStack stack, Object receiver) {
    stack.checksAtCallSite = false;
    return stack.offer instanceof Site site
        ? ProxyCalls.begin(stack, site, receiver)
        : checkHere(stack, (Plan) Objects.requireNonNull(stack.offer), receiver, receiver);
  }

  /** Takes the checks of {@code target}'s body on at the call site, and says so in the offer. */
  static Check checkHere(CallStack stack, Plan plan, Object receiver, Object target) {
    Check check = begin(stack, plan, target);
    stack.offer = plan.route;
    stack.offeredTo = target;
    stack.offerDepth = stack.depth;
    boolean locks = plan.route.isSynchronized();
    return receiver == target && !locks ? check : new CheckOn(check, target, locks);
  }

  /** At a body that has taken this offer before: the check, with no lookup. Otherwise null. */
  public static @Nullable Check atKnownBody(CallStack stack, Object joinPoint, Object self) {
    if (stack.offer instanceof Plan plan
        && plan.takenAt == joinPoint
        && stack.offeredTo == self
        && stack.offerDepth == stack.depth) {
      Check check = checkFor(stack, plan, self);
      stack.depth++; // See CallStack.settle.
      return check;
    }
    return null;
  }

  /** At any body: the check to run around it. */
  public static Check atBody(CallStack stack, Site site, @Nullable Object self) {
    stack.settle();
    if (stack.hasUsedProxy || (stack.offer != null && stack.offerDepth == stack.depth)) {
      return atBodyThatMayBeExpected(stack, site, self);
    }
    Plan plan = ownPlan(stack, site, self);
    // With no offer to hide and no invariant to suspend, nobody needs to know of this body.
    return self != null && (plan.serverHasInvariant || plan.server != self.getClass())
        ? begin(stack, plan, self)
        : plan.check();
  }

  private static Plan ownPlan(CallStack stack, Site site, @Nullable Object self) {
    return site.plan(self == null ? site.holder : self.getClass(), stack.settings());
  }

  private static Check atBodyThatMayBeExpected(CallStack stack, Site site, @Nullable Object self) {
    Object offer = stack.offerDepth == stack.depth && stack.offeredTo == self ? stack.offer : null;
    if (offer instanceof Plan plan && plan.route.body == site.member) {
      plan.takenAt = site.joinPoint;
      return begin(stack, plan, self);
    }
    if (offer instanceof Route checked
        && (checked.body == site.member || ProxyCalls.standsIn(site, checked))) {
      // The call site could not tell that a woven body would run, and has done the checks itself.
      stack.push(self);
      return NoCheck.INSTANCE;
    }
    Plan plan = self == null || stack.depth == 0 ? null : ProxyCalls.reaching(stack, site, self);
    return begin(stack, plan != null ? plan : ownPlan(stack, site, self), self);
  }

  private static Check begin(CallStack stack, Plan plan, @Nullable Object self) {
    Check check = checkFor(stack, plan, self);
    stack.push(self);
    return check;
  }

  private static Check checkFor(CallStack stack, Plan plan, @Nullable Object self) {
    Plan lenient = plan.withoutInvariants;
    return (lenient != null && stack.isInside(self) ? lenient : plan).check();
  }
}
