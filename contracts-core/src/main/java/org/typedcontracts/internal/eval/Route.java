package org.typedcontracts.internal.eval;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.SkipInvariants;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.view.Formula;
import org.typedcontracts.internal.view.Overrides;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Views;
import org.typedcontracts.internal.view.Weaving;

/** A member, a client type and a server class: all that is known of a call before its settings. */
final class Route {
  private static final int MAX_PLANS = 32;

  /** Names a route within its server class. */
  record Key(Class<?> client, Executable member, Part part) {}

  /** A method is checked whole, a constructor in three steps. */
  enum Part {
    WHOLE,
    CONSTRUCTOR_ENTRY,
    CONSTRUCTOR_EXIT,
    END_OF_CONSTRUCTION
  }

  final Class<?> client;
  final Class<?> server;
  final Executable member;

  /** The body that runs, as {@link Types#methods} has it. */
  final @Nullable Executable body;

  /** Whether the body is woven; if not, the call site checks. */
  final boolean checksItself;

  final boolean isProxy;

  final Part part;

  /**
   * Tells this route from the others of its server. {@link Routes} sets it before anyone sees it.
   */
  int number;

  /** Whether the caller names the server's own class, as a body assumes if it hears of none. */
  final boolean isOwn;

  /** Whether a woven body on the receiver itself runs the checks. */
  final boolean isDirect;

  private final boolean invariants;
  private final Map<Rules, Plan> plans = new ConcurrentHashMap<>();
  private volatile @Nullable Plan last;

  Route(Class<?> server, Key key) {
    this.server = server;
    this.member = key.member();
    this.part = key.part();
    this.isOwn = key.client() == server;
    this.isProxy = Proxies.isProxy(server);
    if (member instanceof Method method && Types.isVirtual(method)) {
      Overrides overrides = Overrides.of(server, method);
      Method implementation = overrides.implementationIn(server);
      client = Views.of(server, member).hasMember(key.client()) ? key.client() : server;
      body = implementation;
      checksItself =
          implementation != null
              && Types.takesPart(implementation.getDeclaringClass())
              && Weaving.checksItself(implementation);
      invariants =
          !isToString(method) && overrides.all().stream().noneMatch(Route::skipsInvariants);
    } else {
      client = key.client();
      body = member;
      checksItself = true;
      invariants = part == Part.END_OF_CONSTRUCTION && !skipsInvariants(member);
    }
    isDirect = checksItself && !isProxy;
  }

  /**
   * What a call site has to tell the body; 0 for nothing. {@link DirectCheck#offerTo} is the short
   * form of this.
   */
  int offer() {
    return !isDirect || (isOwn && !ProxyCalls.areInUse()) ? 0 : number;
  }

  Plan plan(Settings settings) {
    Plan plan = last;
    return plan != null && plan.validFor == settings ? plan : replan(settings);
  }

  @Nullable Plan lastPlan() {
    return last;
  }

  private Plan replan(Settings settings) {
    // A subclass proxy has the fields of its target's class, all empty.
    boolean hollow = (isProxy && !Proxy.isProxyClass(server)) || Mocks.isMockClass(server);
    Rules rules = hollow ? Rules.OFF : settings.rulesFor(server);
    Plan plan = plans.get(rules);
    if (plan == null) {
      plan = new Plan(this, rules, invariants);
      if (plans.size() >= MAX_PLANS) {
        plans.clear();
      }
      plans.put(rules, plan);
    }
    plan.validFor = settings;
    last = plan;
    return plan;
  }

  Percolation percolation(boolean withInvariants) {
    return new Percolation(
        part == Part.END_OF_CONSTRUCTION ? Views.ofInvariants(server) : Views.of(server, member),
        client,
        server,
        withInvariants);
  }

  Formula serverPrecondition() {
    return percolation(false).pre(server);
  }

  boolean isSynchronized() {
    return body != null && Modifier.isSynchronized(body.getModifiers());
  }

  /**
   * Calls the body that the client type has, without dispatch; null if that is none or the
   * server's.
   */
  @Nullable MethodHandle clientImplementation() {
    Method other = Overrides.of(server, (Method) member).implementationIn(client);
    if (other == null || other == body) {
      return null;
    }
    Class<?> owner = other.getDeclaringClass();
    try {
      return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
          .unreflectSpecial(other, owner)
          .asFixedArity();
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(
          "contracts.unsafe=redirect cannot call "
              + Text.name(owner, other)
              + ". Add \"opens "
              + owner.getPackageName()
              + " to org.typedcontracts;\" to its module.",
          e);
    }
  }

  private static boolean isToString(Method method) {
    return method.getName().equals("toString") && method.getParameterCount() == 0;
  }

  private static boolean skipsInvariants(Executable member) {
    return member.isAnnotationPresent(SkipInvariants.class);
  }
}
