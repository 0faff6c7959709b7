package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.internal.thread.Role;
import org.typedcontracts.internal.thread.UntrackedCalls;
import org.typedcontracts.internal.view.Types;

/**
 * A body, which knows the server. It takes the route that a call site has offered for this receiver
 * and this method; with no such offer the server is its own client.
 */
final class ServerSite extends Site {
  final Phase phase;

  /** Set by the {@link LinkedSite} that has this site. */
  boolean isLinked;

  /** By name, so that it pins no loader. Racy. */
  private @Nullable String lastUntracked;

  ServerSite(MemberName body, Phase phase) {
    super(body.owner(), body);
    this.phase = phase;
  }

  @Override
  void enter(Frame frame, Invocation call) {
    Object self = call.self();
    Role offer = self == null ? null : offer(frame, self);
    if (offer instanceof Route offered) {
      noteBodyOf(offered);
      offered.enter(frame, call);
    } else if (offer != null || isOthersToCheck(self)) {
      Role unchecked = new Role(member());
      frame.open(self);
      frame.proceed(unchecked);
    } else {
      route(self == null ? holder : self.getClass()).enter(frame, call);
    }
  }

  private void noteBodyOf(Route route) {
    if (route.hasLinkedBody == null) {
      route.hasLinkedBody = isLinked;
    }
  }

  /** A construction ends with the constructor of the object's own class. */
  private boolean isOthersToCheck(@Nullable Object self) {
    return phase == Phase.END_OF_CONSTRUCTION && self != null && self.getClass() != holder;
  }

  /** A {@link Route}; or word that the call site has done the checks; or null. */
  @Nullable Role offer(Frame frame, Object self) {
    CallStack stack = frame.stack;
    if (stack.offered() instanceof Route route
        && route.pairing.server() == self.getClass()
        && route.pairing.body() == member()) {
      return route;
    }
    Frame top = stack.top();
    Role offer = top.isOffer() && top.object == self ? top.role() : null;
    if ((offer instanceof Route route && route.pairing.body() == member())
        || (offer instanceof Route.Checked checked && checked.covers(member()))) {
      return offer;
    }
    return stack.hasMetProxy && phase == Phase.WHOLE
        ? ProxyCalls.reaching(stack, member(), self)
        : null;
  }

  @Override
  @Nullable Shortcut shortcut(Frame frame, @Nullable Object self) {
    if (self == null) {
      return new Shortcut(Shortcut.Kind.STATIC, holder, route(holder));
    }
    boolean byMode = frame.stack.offered() != null;
    Role offer = offer(frame, self);
    Class<?> receiver = self.getClass();
    Route own = route(receiver);
    if (isOthersToCheck(self) || own.isIdleFor(receiver)) {
      return new Shortcut(Shortcut.Kind.IDLE, receiver, own);
    }
    if (offer instanceof Route offered) {
      noteBodyOf(offered);
      return new Shortcut(
          byMode ? Shortcut.Kind.OFFERED : Shortcut.Kind.OFFERED_IN_FRAME, receiver, offered);
    }
    return offer == null ? new Shortcut(Shortcut.Kind.OWN_CLIENT, receiver, own) : null;
  }

  /** Notes that this body runs without a frame on a receiver of a class. */
  @SuppressWarnings("ReferenceEquality") // A class always gives the same string.
  void noteUntracked(Class<?> receiver) {
    if (lastUntracked != receiver.getName()) {
      UntrackedCalls.note(place, receiver);
      lastUntracked = receiver.getName();
    }
  }

  /** A body that dispatch would not reach was called by {@code super}. */
  @Override
  Route resolve(Class<?> receiver) {
    Executable member = member();
    if (Types.isVirtual(member)) {
      Route own = Routes.of(receiver, Object.class, member, phase);
      if (own.pairing.body() == member) {
        return own;
      }
    } else if (member instanceof Method && Proxies.isProxy(receiver)) {
      return Routes.of(receiver, holder, member, phase);
    }
    return Routes.of(holder, holder, member, phase);
  }

  @Override
  @Nullable MemberName body() {
    return phase == Phase.WHOLE || phase == Phase.CONSTRUCTOR_EXIT ? place : null;
  }
}
