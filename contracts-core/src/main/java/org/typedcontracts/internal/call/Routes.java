package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.neighbours.Enhancers;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Views;

/** All routes. Each is kept with its receivers' class, which reaches all its other classes. */
public final class Routes {
  private record Key(
      Class<?> held, Class<?> server, Executable member, Phase phase, boolean completes) {
    // Written out, since the generated methods take long to link and the first check needs these.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && key.held == held
          && key.server == server
          && key.member.equals(member)
          && key.phase == phase
          && key.completes == completes;
    }

    @Override
    public int hashCode() {
      return 31 * held.hashCode() + member.hashCode();
    }
  }

  private static final ClassValue<Map<Key, Route>> BY_RECEIVER =
      new ClassValue<>() {
        @Override
        protected Map<Key, Route> computeValue(Class<?> receiver) {
          return new ConcurrentHashMap<>();
        }
      };

  private Routes() {}

  /** The one route of a call through the static type {@code held}. */
  public static Route of(Class<?> server, Class<?> held, Executable member, Phase phase) {
    return find(server, new Key(held, server, member, phase, false));
  }

  /** That of a call of a virtual method from no known call site. */
  static Route ofOwnClient(Class<?> server, Executable member) {
    return of(server, Object.class, member, Phase.WHOLE);
  }

  /**
   * That of a member which runs without dispatch, so that its own class is client and server.
   *
   * @param completes whether it is a constructor after which the object is finished
   */
  static Route ofExactly(Class<?> receiver, Executable member, Phase phase, boolean completes) {
    Class<?> owner = member.getDeclaringClass();
    return find(receiver, new Key(owner, owner, member, phase, completes));
  }

  private static Route find(Class<?> receiver, Key key) {
    Map<Key, Route> routes = BY_RECEIVER.get(receiver);
    Route known = routes.get(key);
    if (known != null) {
      return known;
    }
    // Made outside the map's lock, because that loads classes.
    Route made = make(receiver, key);
    return Objects.requireNonNullElse(routes.putIfAbsent(key, made), made);
  }

  private static Route make(Class<?> receiver, Key key) {
    Pairing pairing = Pairing.of(key.held(), key.server(), key.member(), key.phase());
    Executable body = pairing.wovenBody();
    boolean isOfferable =
        body != null
            && Types.isVirtual(body)
            && !pairing.standsIn()
            && key.held() != Object.class
            && receiver == key.server();
    Route route =
        new Route(
            receiver,
            Enhancers.haveAdded(key.member()) ? pairing.withoutInvariants() : pairing,
            isOfferable,
            key.completes() && Views.haveInvariant(receiver)
                ? ofExactly(receiver, key.member(), Phase.END_OF_CONSTRUCTION, false)
                : null);
    if (isOfferable && body != null) {
      ofOwnClient(receiver, body).addClient(route);
    }
    return route;
  }
}
