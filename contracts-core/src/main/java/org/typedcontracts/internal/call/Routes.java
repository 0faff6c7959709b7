package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Phase;

/** All routes. Each is kept with its server class, which reaches all its other classes anyway. */
final class Routes {
  private record Key(Class<?> held, Executable member, Phase phase) {}

  private static final ClassValue<Map<Key, Route>> BY_SERVER =
      new ClassValue<>() {
        @Override
        protected Map<Key, Route> computeValue(Class<?> server) {
          return new ConcurrentHashMap<>();
        }
      };

  private Routes() {}

  /** The one route of a call through the static type {@code held}. */
  static Route of(Class<?> server, Class<?> held, Executable member, Phase phase) {
    Map<Key, Route> routes = BY_SERVER.get(server);
    Key key = new Key(held, member, phase);
    Route known = routes.get(key);
    if (known != null) {
      return known;
    }
    // Made outside the map's lock, because that loads classes.
    Route made = new Route(Pairing.of(held, server, member, phase));
    return Objects.requireNonNullElse(routes.putIfAbsent(key, made), made);
  }
}
