package org.typedcontracts.internal.eval;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.view.Types;

/** One place in woven code: a call, or the body of a method or constructor. */
public final class Site {
  private static final int MAX_CACHED = 8;

  private record Cached(Class<?> server, Route route, @Nullable Cached next, int size) {}

  /** The weaver's own object for this place. */
  public final Object joinPoint;

  final Executable member;

  /** For a constructor, the same place on the way out. */
  final @Nullable Site exit;

  final Class<?> holder;
  private final Route.@Nullable Key call;
  private final Route.Part part;

  /** Racy, which is safe for records; a lost entry is looked up again. */
  private @Nullable Cached cached;

  /** The plan for the first server seen here, which at most sites is the only one. */
  private volatile @Nullable Plan usual;

  /** The client type, once a call has shown that its own instances check themselves. */
  private @Nullable Class<?> ownClient;

  private Site(
      Object joinPoint,
      Class<?> holder,
      Executable member,
      @Nullable Class<?> client,
      Route.Part part) {
    this.joinPoint = joinPoint;
    this.holder = holder;
    this.member = member;
    this.part = part;
    this.exit =
        part == Route.Part.CONSTRUCTOR_ENTRY
            ? new Site(joinPoint, holder, member, null, Route.Part.CONSTRUCTOR_EXIT)
            : null;
    this.call = client == null ? null : new Route.Key(client, member, part);
  }

  /** A call in the code of {@code holder}, through the static type {@code client}. */
  public static Site ofCall(
      Object joinPoint, Class<?> holder, Class<?> client, String name, List<Class<?>> parameters) {
    return new Site(joinPoint, holder, method(client, name, parameters), client, Route.Part.WHOLE);
  }

  /** The body of a method. */
  public static Site ofMethod(
      Object joinPoint, Class<?> owner, String name, List<Class<?>> parameters) {
    return new Site(joinPoint, owner, method(owner, name, parameters), null, Route.Part.WHOLE);
  }

  /** The start or the body of a constructor. */
  public static Site ofConstructor(Object joinPoint, Constructor<?> constructor) {
    return new Site(
        joinPoint,
        constructor.getDeclaringClass(),
        Types.canonical(constructor),
        null,
        Route.Part.CONSTRUCTOR_ENTRY);
  }

  /**
   * All that a class does to an object after {@code super(...)}, entered by {@code constructor}.
   */
  public static Site ofConstruction(Object joinPoint, Constructor<?> constructor) {
    return new Site(
        joinPoint,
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

  /** Whether a body that hears of no caller does just what this call would ask of it. */
  public boolean addsNothingFor(Class<?> server) {
    return server == ownClient;
  }

  /** The plan of a call from here to a server, or of this body with no known caller. */
  Plan plan(Class<?> server, Settings settings) {
    Plan plan = usual;
    return plan != null && plan.server == server && plan.validFor == settings
        ? plan
        : findPlan(server, settings);
  }

  private Plan findPlan(Class<?> server, Settings settings) {
    Plan plan = route(server).plan(settings);
    if (call != null && call.client() == server && plan.isDirect) {
      ownClient = server;
    }
    Plan before = usual;
    // Not on every miss: threads with different servers would fight over the cache line.
    if (before == null
        ? server == plan.server && outlivesHolder(server)
        : before.route == plan.route && before != plan) {
      usual = plan;
    }
    return plan;
  }

  Route route(Class<?> server) {
    for (Cached entry = cached; entry != null; entry = entry.next()) {
      if (entry.server() == server) {
        return entry.route();
      }
    }
    return resolve(server);
  }

  private Route resolve(Class<?> server) {
    Route route = call != null ? Route.of(server, call) : ofBody(server);
    Cached first = cached;
    int size = first == null ? 0 : first.size();
    if (size < MAX_CACHED && outlivesHolder(server)) {
      cached = new Cached(server, route, first, size + 1);
    }
    return route;
  }

  /** The server is its own client; and a body that dispatch would not reach was called by super. */
  private Route ofBody(Class<?> server) {
    if (Types.isVirtual(member)) {
      Route own = Route.of(server, new Route.Key(server, member, part));
      if (own.body == member) {
        return own;
      }
    } else if (member instanceof Method && Proxies.isProxy(server)) {
      return Route.of(server, new Route.Key(holder, member, part));
    }
    return Route.of(holder, new Route.Key(holder, member, part));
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
