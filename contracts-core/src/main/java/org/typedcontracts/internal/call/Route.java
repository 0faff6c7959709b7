package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Warnings;
import org.typedcontracts.internal.plan.Check;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Role;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Views;

/** A pairing with its checks under each set of rules. As a frame's role it is an offer. */
final class Route extends Role {
  private static final int MAX_SET_UPS = 32;

  private record Latest(Settings settings, SetUp setUp) {}

  /** Tells a body that is woven after all that its call site has done the checks. */
  final class Checked extends Role {
    private Checked() {
      super(null);
    }

    void announce(Frame below, Object receiver) {
      below.stack.next(null).openOffer(this, receiver);
    }

    /** A JDK proxy's handler may run a default method, or a stand-in for a body, on the proxy. */
    boolean covers(Executable running) {
      return pairing.body() == running
          || (Proxy.isProxyClass(pairing.server())
              && running.getName().equals(pairing.member().getName())
              && running.getParameterCount() == pairing.member().getParameterCount());
    }
  }

  final Pairing pairing;
  final boolean isProxy;

  /** Whether a woven body on the receiver itself runs the checks. */
  final boolean isDirect;

  /** Whether the body is linked; null until it has taken this route. Racy. */
  @Nullable Boolean hasLinkedBody;

  final Checked checked = new Checked();

  /** The role of a call that is outside the sample, or to a mock. */
  final Role unchecked;

  private final Map<Rules, SetUp> setUps = new ConcurrentHashMap<>();
  private @Nullable Latest latest;

  Route(Pairing pairing) {
    super(null);
    this.pairing = pairing;
    isProxy = Proxies.isProxy(pairing.server());
    isDirect = pairing.checksItself() && !isProxy;
    unchecked = new Role(pairing.checksItself() ? pairing.body() : null);
  }

  /** Opens the frame and checks the entry. If that throws, the frame is closed again. */
  void enter(Frame frame, Invocation call) {
    SetUp setUp = setUp(frame.stack.settings());
    try {
      frame.open(call.self());
      frame.stack.mode = CallStack.CHECKING;
      Check check =
          setUp.lenient() != setUp.check() && frame.isReentered() ? setUp.lenient() : setUp.check();
      frame.proceed(setUp.skips(call.self()) ? unchecked : check.enter(frame, call));
    } catch (Throwable thrown) {
      frame.stack.mode = frame.index;
      frame.close();
      throw thrown;
    }
  }

  SetUp setUp(Settings settings) {
    Latest known = latest;
    if (known == null || known.settings() != settings) {
      known = new Latest(settings, setUp(rulesUnder(settings)));
      latest = known;
    }
    return known.setUp();
  }

  private Rules rulesUnder(Settings settings) {
    Class<?> server = pairing.server();
    // A subclass proxy has the fields of its target's class, all empty.
    boolean hollow = (isProxy && !Proxy.isProxyClass(server)) || Mocks.isMockClass(server);
    Rules rules = hollow ? Rules.OFF : settings.rulesFor(server);
    Optional<String> unreadable =
        rules.equals(Rules.OFF) ? Optional.empty() : Types.whyUnreadable(server);
    unreadable.filter(Warnings::isFirst).ifPresent(reason -> Log.warn("{}", reason));
    return unreadable.isPresent() ? Rules.OFF : rules;
  }

  private SetUp setUp(Rules rules) {
    SetUp setUp = setUps.get(rules);
    if (setUp == null) {
      setUp = SetUp.of(pairing, rules);
      if (setUps.size() >= MAX_SET_UPS) {
        setUps.clear();
      }
      setUps.put(rules, setUp);
    }
    return setUp;
  }

  /** Whether no type says anything of the member, and the receiver has no invariant to rest. */
  boolean isIdleFor(Class<?> receiver) {
    return !hasClausesFor(receiver) && !Views.ofInvariants(receiver).trusting().haveInvariant();
  }

  /** Whether any type of the receiver has a precondition or a postcondition for the member. */
  boolean hasClausesFor(Class<?> receiver) {
    List<? extends Executable> members =
        Types.isVirtual(pairing.member())
            ? Views.of(receiver, pairing.member()).trusting().signaturesIn(receiver)
            : List.of(pairing.member());
    return members.stream().anyMatch(Kind::anyWrittenOn);
  }
}
