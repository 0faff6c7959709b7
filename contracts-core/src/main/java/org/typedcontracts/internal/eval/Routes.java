package org.typedcontracts.internal.eval;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The routes to one server class. They are kept with that class, which reaches all their classes
 * anyway.
 */
final class Routes {
  private static final ClassValue<Routes> BY_SERVER =
      new ClassValue<>() {
        @Override
        protected Routes computeValue(Class<?> server) {
          return new Routes();
        }
      };

  private final Map<Route.Key, Route> byKey = new ConcurrentHashMap<>();
  private final List<Route> byNumber = new CopyOnWriteArrayList<>();

  private Routes() {}

  static Route of(Class<?> server, Route.Key key) {
    Routes routes = BY_SERVER.get(server);
    Route route = routes.byKey.get(key);
    // Made outside the lock, because that loads classes.
    return route != null ? route : routes.add(key, new Route(server, key));
  }

  static Route numbered(Class<?> server, int number) {
    Routes routes = BY_SERVER.get(server);
    if (number <= routes.byNumber.size()) {
      return routes.byNumber.get(number - 1);
    }
    // The number came from a site's racy cache, and this thread has not seen the list grow.
    synchronized (routes) {
      return routes.byNumber.get(number - 1);
    }
  }

  private synchronized Route add(Route.Key key, Route made) {
    Route known = byKey.get(key);
    if (known != null) {
      return known;
    }
    made.number = byNumber.size() + 1;
    byNumber.add(made);
    byKey.put(key, made);
    return made;
  }
}
