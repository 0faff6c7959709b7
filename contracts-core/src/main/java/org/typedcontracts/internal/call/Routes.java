package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.ClassCache;
import org.typedcontracts.internal.Loaders;
import org.typedcontracts.internal.neighbours.Enhancers;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.view.OutsideScope;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Views;

/**
 * All routes. Each is kept with a class that reaches all its other classes, so that it pins no
 * loader. That is its receivers' class, unless a caller has brought contracts of its own.
 */
public final class Routes {
  /**
   * @param callers the outside contracts, if the caller sees more than the receiver; otherwise null
   */
  private record Key(
      Class<?> held,
      Class<?> server,
      Executable member,
      Phase phase,
      boolean completes,
      @Nullable OutsideScope callers) {
    // Written out, since the generated methods take long to link and the first check needs these.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && key.held == held
          && key.server == server
          && key.member.equals(member)
          && key.phase == phase
          && key.completes == completes
          && Objects.equals(key.callers, callers);
    }

    @Override
    public int hashCode() {
      return 31 * held.hashCode() + member.hashCode();
    }
  }

  private static final ClassCache<Map<Key, Route>> BY_KEEPER =
      new ClassCache<>() {
        @Override
        protected Map<Key, Route> compute(Class<?> keeper) {
          return new ConcurrentHashMap<>();
        }
      };

  private Routes() {}

  /** The one route of a call through the static type {@code held}. */
  public static Route of(Class<?> server, Class<?> held, Executable member, Phase phase) {
    return find(server, server, new Key(held, server, member, phase, false, null));
  }

  /** That of a call in the code of some class, which may see more contracts than the receiver. */
  public static Route calledBy(
      Class<?> caller, Class<?> receiver, Class<?> held, Executable member) {
    OutsideScope own = OutsideScope.of(receiver);
    OutsideScope both = own.withThoseOf(caller, receiver, member.getName());
    if (both.equals(own)) {
      return of(receiver, held, member, Phase.WHOLE);
    }
    boolean callerGoesFirst =
        Loaders.isAtOrAbove(receiver.getClassLoader(), caller.getClassLoader());
    return find(
        callerGoesFirst ? caller : receiver,
        receiver,
        new Key(held, receiver, member, Phase.WHOLE, false, both));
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
    return find(receiver, receiver, new Key(owner, owner, member, phase, completes, null));
  }

  private static Route find(Class<?> keeper, Class<?> receiver, Key key) {
    Map<Key, Route> routes = BY_KEEPER.get(keeper);
    Route known = routes.get(key);
    if (known != null) {
      return known;
    }
    // Made outside the map's lock, because that loads classes.
    Route made = make(receiver, key);
    return Objects.requireNonNullElse(routes.putIfAbsent(key, made), made);
  }

  private static Route make(Class<?> receiver, Key key) {
    OutsideScope scope = key.callers() != null ? key.callers() : OutsideScope.of(receiver);
    Pairing pairing = Pairing.of(scope, key.held(), key.server(), key.member(), key.phase());
    if (key.callers() != null) {
      pairing = pairing.checkedAtCallSite(); // The body must not hold on to the caller's contracts.
    }
    Executable body = pairing.wovenBody();
    boolean isOfferable =
        body != null
            && Types.isVirtual(body)
            && !pairing.ignoresTheCaller()
            && key.held() != Object.class
            && receiver == key.server();
    Route route =
        new Route(
            receiver,
            Enhancers.haveAdded(key.member()) ? pairing.withoutInvariants() : pairing,
            isOfferable,
            key.completes() && Views.haveInvariant(scope, receiver)
                ? ofExactly(receiver, key.member(), Phase.END_OF_CONSTRUCTION, false)
                : null);
    if (isOfferable && body != null) {
      ofOwnClient(receiver, body).addClient(route);
    }
    return route;
  }
}
