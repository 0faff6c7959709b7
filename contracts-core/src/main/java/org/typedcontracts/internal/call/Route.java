package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Warnings;
import org.typedcontracts.internal.neighbours.Mocks;
import org.typedcontracts.internal.neighbours.Proxies;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Steps;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Views;

/**
 * The way of calls from one static type to one member, on receivers of one class. It has their
 * duties under each set of rules. A call site offers it to the body.
 */
public final class Route implements Frame.Offer {
  private static final int MAX_RULES = 32;
  private static final Route[] NO_CLIENTS = {};
  private static final AtomicInteger LAST_NUMBER = new AtomicInteger();

  /** Tells a body that is woven after all that its call site has done the checks. */
  public record Checked(Pairing pairing) implements Frame.Offer {
    /** A JDK proxy's handler may run a default method, or a stand-in for a body, on the proxy. */
    boolean covers(Executable running) {
      return pairing.body() == running
          || (Proxy.isProxyClass(pairing.server())
              && running.getName().equals(pairing.member().getName())
              && running.getParameterCount() == pairing.member().getParameterCount());
    }
  }

  /**
   * Stands for this route in a {@linkplain CallStack#offer stack's offer}. It is 0 if there is
   * nothing to offer: the server is its own client, or its body is not woven.
   */
  final int number;

  /** The receivers' class. For {@code super.m()} and constructors the server is above it. */
  final Class<?> receiver;

  /** The offer of a call site that does this route's checks itself. */
  public final Checked checked;

  final Pairing pairing;
  final boolean isProxy;

  /** Whether a woven body on the receiver itself runs the checks. */
  final boolean isDirect;

  /** Whether Mockito is there, and may answer a call before the body runs. */
  final boolean mayBeMocked;

  /** Whether any type of the receiver has a precondition or a postcondition for the member. */
  final boolean hasClauses;

  /** Whether there is a receiver with an invariant, which rests while the call is in progress. */
  final boolean hasInvariant;

  /** Whether it matters to the checks that the receiver may be inside another call. */
  final boolean mayBeReentered;

  /** For the outermost constructor of an object with an invariant: the route that checks that. */
  final @Nullable Route completion;

  /**
   * Whether nothing can run between the call site and the body, so that an offer needs no frame. It
   * only ever becomes true, and a thread that misses that uses a frame.
   */
  boolean takesOfferAtOnce;

  /** Of the route on which the server is its own client: those of the other clients. */
  private volatile Route[] clients = NO_CLIENTS;

  private final List<Duties> byRules = new ArrayList<>(1);

  /** Those of the last call. A thread that reads stale ones sees that by their settings. */
  private @Nullable Duties latest;

  Route(Class<?> receiver, Pairing pairing, boolean isOfferable, @Nullable Route completion) {
    this.receiver = receiver;
    this.pairing = pairing;
    this.completion = completion;
    checked = new Checked(pairing);
    number = isOfferable ? LAST_NUMBER.incrementAndGet() : 0;
    mayBeMocked = Mocks.mayBeMocked(receiver);
    isProxy = Proxies.isProxy(pairing.server());
    isDirect = pairing.checksItself() && !isProxy;
    hasClauses = Views.haveClauses(pairing.outside(), receiver, pairing.member());
    hasInvariant = pairing.hasReceiver() && Views.haveInvariant(pairing.outside(), receiver);
    mayBeReentered = hasInvariant && pairing.phase() == Phase.WHOLE;
  }

  /** The member, the client and the server. */
  public Pairing pairing() {
    return pairing;
  }

  /** Whether no setting can make a call on this route check, remember or say anything. */
  boolean isIdle() {
    return !hasClauses && !hasInvariant && !isProxy && Types.whyUnreadable(receiver).isEmpty();
  }

  /** Lets the body find another client's route by its number. */
  synchronized void addClient(Route client) {
    Route[] more = Arrays.copyOf(clients, clients.length + 1);
    more[clients.length] = client;
    clients = more;
  }

  /** The route that a call site has offered; this one if the offer was for another body. */
  Route offered(int offer) {
    for (Route client : clients) {
      if (client.number == offer) {
        return client;
      }
    }
    return this;
  }

  /** The steps of a call under some settings. */
  Steps steps(Settings settings) {
    Duties known = latest;
    Steps steps = known == null ? null : known.usual;
    if (steps == null || steps.settings != settings) {
      steps = dutiesAfterChange(settings).usual;
      steps.settings = settings;
    }
    return steps;
  }

  private Duties dutiesAfterChange(Settings settings) {
    Rules rules = rulesUnder(settings);
    Duties duties = null;
    synchronized (byRules) {
      for (Duties known : byRules) {
        duties = known.rules.equals(rules) ? known : duties;
      }
    }
    if (duties == null) {
      // Made outside the lock, because that loads classes.
      duties = new Duties(this, settings, rules);
      synchronized (byRules) {
        if (byRules.size() >= MAX_RULES) {
          byRules.clear();
        }
        byRules.add(duties);
      }
    }
    latest = duties;
    return duties;
  }

  private Rules rulesUnder(Settings settings) {
    Class<?> server = pairing.server();
    // A subclass proxy has the fields of its target's class, all empty.
    boolean hollow = (isProxy && !Proxy.isProxyClass(server)) || Mocks.isMockClass(server);
    Rules rules = hollow ? Rules.OFF : settings.rulesFor(server);
    String unreadable = Types.whyUnreadable(server).orElse(null);
    if (unreadable == null || rules.equals(Rules.OFF)) {
      return rules;
    }
    if (Warnings.isFirst(unreadable)) {
      Log.warn("{}", unreadable);
    }
    return Rules.OFF;
  }
}
