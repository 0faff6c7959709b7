package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Level;

/**
 * Brings the two halves of a method call together. The call site knows the client, and offers the
 * number of its route; a body takes that if no other body has begun since, and the receiver and the
 * method are the same. Advice undoes all that is done to the stack here.
 */
public final class Calls {
  private Calls() {}

  /** At a call site whose body is not woven, or is behind a proxy: opens the level. */
  public static Check atCallSite(Level level, Site site, Object receiver) {
    Route route = site.route(receiver.getClass());
    return route.isProxy
        ? ProxyCalls.begin((StackLevel) level, site, receiver)
        : checkHere((StackLevel) level, route, receiver, receiver);
  }

  /** Takes the checks of {@code target}'s body on at the call site. A negative offer says so. */
  static Check checkHere(StackLevel level, Route route, Object receiver, Object target) {
    Check check = route.plan(level.stack().settings()).check().open(level, target);
    Level above = level.above();
    above.offer = -route.number;
    above.object = target;
    boolean locks = route.isSynchronized();
    return receiver == target && !locks ? check : new CheckOn(check, target, locks);
  }

  /** At a body: the check to run around it. {@link DirectCheck#admit} is the short form of this. */
  public static Check atBody(Level level, Site site, @Nullable Object self) {
    CallStack stack = (CallStack) level.track;
    if (stack.suspended) {
      return NoCheck.INSTANCE;
    }
    Class<?> server = self == null ? site.holder : self.getClass();
    int offer = level.object == self ? level.offer : 0;
    if (offer != 0) {
      Route route = site.route(server, Math.abs(offer));
      if (offer > 0 && route.body == site.member) {
        return site.checkOf(route.plan(stack.settings()));
      }
      if (offer < 0 && (route.body == site.member || ProxyCalls.standsIn(site, route))) {
        // The call site could not tell that a woven body would run, and has done the checks itself.
        return NoCheck.INSTANCE;
      }
    }
    Plan proxied =
        stack.hasUsedProxy && self != null ? ProxyCalls.reaching(stack, site, self) : null;
    return proxied != null
        ? proxied.check()
        : site.checkOf(site.route(server).plan(stack.settings()));
  }
}
