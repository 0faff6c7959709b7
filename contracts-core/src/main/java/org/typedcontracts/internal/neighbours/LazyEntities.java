package org.typedcontracts.internal.neighbours;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.view.Types;

/**
 * Hibernate's proxies. Their entity must be fetched for a check at the call site, where its body is
 * not woven.
 */
public final class LazyEntities {
  static final String PROXY = "org.hibernate.proxy.HibernateProxy";

  private record Api(Method initializer, Method isUninitialized, Method implementation) {}

  private static final ClassValue<Optional<Api>> OF_PROXY =
      new ClassValue<>() {
        @Override
        protected Optional<Api> computeValue(Class<?> type) {
          return Types.downTo(type).stream()
              .filter(each -> each.getName().equals(PROXY))
              .findFirst()
              .map(
                  proxy -> {
                    Method initializer = method(proxy, "getHibernateLazyInitializer");
                    return new Api(
                        initializer,
                        method(initializer.getReturnType(), "isUninitialized"),
                        method(initializer.getReturnType(), "getImplementation"));
                  });
        }
      };

  private LazyEntities() {}

  /** Whether an object is such a proxy. */
  public static boolean isProxy(Object object) {
    return OF_PROXY.get(object.getClass()).isPresent();
  }

  /**
   * The entity behind a proxy, or null. It loads only what the call would load anyway, and nothing
   * for the sake of an invariant alone.
   */
  public static @Nullable Object entityUnlessItStaysLazy(
      Object proxy, Executable member, boolean hasClauses) {
    Api api = OF_PROXY.get(proxy.getClass()).orElseThrow();
    Object initializer = Proxies.ask(api.initializer(), proxy);
    boolean staysLazy =
        Boolean.TRUE.equals(Proxies.ask(api.isUninitialized(), initializer))
            && (!hasClauses || readsIdentifier(member, initializer));
    return staysLazy ? null : Proxies.ask(api.implementation(), initializer);
  }

  /** Loads the entity behind a proxy. Any other object is its own. */
  static Object entityOf(Object object) {
    return OF_PROXY
        .get(object.getClass())
        .map(api -> Proxies.ask(api.implementation(), Proxies.ask(api.initializer(), object)))
        .orElse(object);
  }

  /**
   * The proxy answers that getter itself. Where Hibernate does not tell which it is, any may be.
   */
  private static boolean readsIdentifier(Executable member, Object initializer) {
    if (member.getParameterCount() > 0) {
      return false;
    }
    for (Class<?> type : Types.downTo(initializer.getClass())) {
      try {
        Field field = type.getDeclaredField("getIdentifierMethod");
        if (field.trySetAccessible()) {
          return field.get(initializer) instanceof Method getter
              && getter.getName().equals(member.getName());
        }
      } catch (ReflectiveOperationException notHere) {
        // It is in one of the other types.
      }
    }
    return true;
  }

  private static Method method(Class<?> type, String name) {
    return Objects.requireNonNull(
        Types.resolve(type, name, method -> method.getParameterCount() == 0), name);
  }
}
