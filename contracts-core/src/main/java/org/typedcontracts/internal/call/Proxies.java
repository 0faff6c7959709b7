package org.typedcontracts.internal.call;

import java.lang.reflect.Proxy;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.view.Types;

/** Objects that pass their calls on to a target of the same type. */
final class Proxies {
  /** Known by name, so that even without an integration module empty fields raise no alarm. */
  private static final Set<String> MARKERS =
      Set.of("org.springframework.aop.SpringProxy", LazyEntities.PROXY);

  private static final class Services {
    static final ProxyTargets[] ALL =
        ServiceLoader.load(ProxyTargets.class, Proxies.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toArray(ProxyTargets[]::new);
  }

  private Proxies() {}

  /** A repository has its marker only through another interface. */
  static boolean isProxy(Class<?> type) {
    return Types.downTo(type).stream().anyMatch(marker -> MARKERS.contains(marker.getName()));
  }

  /** As {@link ProxyTargets#targetOf}. With no service, a JDK proxy is taken for the real thing. */
  static @Nullable Object targetOf(Object proxy) {
    for (ProxyTargets service : Services.ALL) {
      Object target = service.targetOf(proxy);
      if (target != null) {
        return target;
      }
    }
    return Services.ALL.length == 0 && proxy instanceof Proxy ? proxy : null;
  }
}
