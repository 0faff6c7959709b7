package org.typedcontracts.internal.eval;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.runtime.v1.Check;

/** One place in woven code: a call, or the body of a method or constructor. */
public class Site {
  private static final int MAX_CACHED = 8;

  /** {@code asked} is the number that the route was looked up by, or 0. */
  private record Cached(Class<?> server, int asked, Route route, @Nullable Cached next, int size) {}

  final Executable member;

  /** For a constructor, the same place on the way out. */
  final @Nullable Site exit;

  final Class<?> holder;

  /** For a constructor, a number that tells it from the others of its class; otherwise 0. */
  final int constructor;

  /** Whether this is a constructor whose postcondition may have old values. */
  final boolean mayCapture;

  private final boolean hasWorkBeforeBody;
  private final Route.@Nullable Key call;
  private final Route.Part part;

  /** Racy, which is safe for records; a lost entry is looked up again. */
  private @Nullable Cached cached;

  /** Each thread sets it for itself in {@link #offerTo}, before it asks. */
  private boolean hasIndirectRoute;

  /** At a body, the first plan to get hot under the present settings. Racy. */
  private @Nullable Plan usualPlan;

  /** The check of that plan; at a call, of the first hot plan seen. Racy. */
  private @Nullable Check usualCheck;

  private Site(Class<?> holder, Executable member, @Nullable Class<?> client, Route.Part part) {
    this.holder = holder;
    this.member = member;
    this.part = part;
    this.call = client == null ? null : new Route.Key(client, member, part);
    boolean entry = part == Route.Part.CONSTRUCTOR_ENTRY;
    exit = entry ? new Site(holder, member, null, Route.Part.CONSTRUCTOR_EXIT) : null;
    List<Constructor<?>> siblings =
        part == Route.Part.WHOLE ? List.of() : List.of(holder.getDeclaredConstructors());
    constructor = siblings.indexOf(member) + 1;
    // By the text, since compiled clauses are not loaded while their class is switched off.
    mayCapture =
        entry
            && Kind.POST.writtenOn(member).stream()
                .anyMatch(clause -> clause.text().contains("old"));
    hasWorkBeforeBody =
        mayCapture || (siblings.size() > 1 && !Kind.PRE.writtenOn(member).isEmpty());
  }

  /** For a subclass that the weaver's join point can hold: takes the place of an unused site. */
  protected Site(Site place) {
    holder = place.holder;
    member = place.member;
    part = place.part;
    call = place.call;
    exit = place.exit;
    constructor = place.constructor;
    mayCapture = place.mayCapture;
    hasWorkBeforeBody = place.hasWorkBeforeBody;
  }

  /** A call in the code of {@code holder}, through the static type {@code client}. */
  public static Site ofCall(
      Class<?> holder, Class<?> client, String name, List<Class<?>> parameters) {
    return new Site(holder, method(client, name, parameters), client, Route.Part.WHOLE);
  }

  /** The body of a method. */
  public static Site ofMethod(Class<?> owner, String name, List<Class<?>> parameters) {
    return new Site(owner, method(owner, name, parameters), null, Route.Part.WHOLE);
  }

  /** The start or the body of a constructor. */
  public static Site ofConstructor(Constructor<?> constructor) {
    return new Site(
        constructor.getDeclaringClass(),
        Types.canonical(constructor),
        null,
        Route.Part.CONSTRUCTOR_ENTRY);
  }

  /**
   * All that a class does to an object after {@code super(...)}, entered by {@code constructor}.
   */
  public static Site ofConstruction(Constructor<?> constructor) {
    return new Site(
        constructor.getDeclaringClass(),
        Types.canonical(constructor),
        null,
        Route.Part.END_OF_CONSTRUCTION);
  }

  private static Method method(Class<?> type, String name, List<Class<?>> parameters) {
    Method method = Types.resolve(type, name, parameters);
    if (method == null) {
      throw new IllegalStateException(
          "Cannot find the method "
              + name
              + parameters
              + " of "
              + type.getName()
              + " to check its contracts. Check that every class in that type's signatures is on the class path.");
    }
    return method;
  }

  /** At a call: what to tell the body, or 0 if it needs nothing or will not hear. */
  public int offerTo(Class<?> server) {
    Route route = route(server);
    if (!route.isDirect) {
      if (!hasIndirectRoute) {
        hasIndirectRoute = true;
      }
    } else if (usualCheck == null) {
      // Any plan of the route knows its server and its offer, whatever the settings.
      Plan plan = route.lastPlan();
      if (plan != null && plan.isSpecialized() && outlivesHolder(server)) {
        usualCheck = plan.check();
      }
    }
    return route.offer();
  }

  /** At a call, after {@link #offerTo}: whether there is no woven body on the receiver itself. */
  public boolean mustCheck(Object receiver) {
    return hasIndirectRoute && !route(receiver.getClass()).isDirect;
  }

  /** A check whose shortcuts are likely to fit the next call. */
  public @Nullable Check usualCheck() {
    return usualCheck;
  }

  /**
   * At a constructor: whether it may have old values, or a precondition after {@code this(...)}.
   */
  public boolean hasWorkBeforeBody() {
    return hasWorkBeforeBody;
  }

  /** At a body: the check of a plan that was found for it. */
  Check checkOf(Plan plan) {
    Check check = plan.check();
    Plan usual = usualPlan;
    // Not for every plan: threads with different clients would fight over the cache line.
    if ((usual == null || !GlobalSettings.are(usual.validFor))
        && plan.isSpecialized()
        && GlobalSettings.are(plan.validFor)
        && outlivesHolder(plan.route.server)) {
      usualPlan = plan;
      usualCheck = plan.check();
    }
    return check;
  }

  /** At a constructor: its plan. */
  Plan ownPlan(Settings settings) {
    Plan plan = usualPlan;
    if (plan == null || plan.validFor != settings) {
      plan = route(holder).plan(settings);
      usualPlan = plan;
    }
    return plan;
  }

  /** The route of a call from here to a server, or of this body with no known caller. */
  Route route(Class<?> server) {
    return route(server, 0);
  }

  /** The route that a call site has offered by its number. */
  Route route(Class<?> server, int number) {
    for (Cached entry = cached; entry != null; entry = entry.next()) {
      if (entry.server() == server && entry.asked() == number) {
        return entry.route();
      }
    }
    return resolve(server, number);
  }

  private Route resolve(Class<?> server, int number) {
    Route route =
        number != 0
            ? Routes.numbered(server, number)
            : call != null ? Routes.of(server, call) : ofBody(server);

    Cached first = cached;
    int size = first == null ? 0 : first.size();
    if (size < MAX_CACHED && outlivesHolder(server)) {
      cached = new Cached(server, number, route, first, size + 1);
    }
    return route;
  }

  /** The server is its own client; and a body that dispatch would not reach was called by super. */
  private Route ofBody(Class<?> server) {
    if (Types.isVirtual(member)) {
      Route own = Routes.of(server, new Route.Key(server, member, part));
      if (own.body == member) {
        return own;
      }
    } else if (member instanceof Method && Proxies.isProxy(server)) {
      return Routes.of(server, new Route.Key(holder, member, part));
    }
    return Routes.of(holder, new Route.Key(holder, member, part));
  }

  /** Caching any other class here would keep a discarded loader alive. */
  private boolean outlivesHolder(Class<?> server) {
    ClassLoader loader = holder.getClassLoader();
    while (loader != null && loader != server.getClassLoader()) {
      loader = loader.getParent();
    }
    return loader == server.getClassLoader();
  }

  /** Whether this call site could have called a method on an object. */
  boolean couldCall(Object receiver) {
    return call != null && call.client().isInstance(receiver);
  }
}
