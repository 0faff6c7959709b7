package org.typedcontracts.internal.neighbours;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v3.Companions;

/** Objects that pass their calls on to a target of the same type. */
public final class Proxies {
  /** Known by name, so that even without an integration module empty fields raise no alarm. */
  private static final Set<String> MARKERS =
      Set.of("org.springframework.aop.SpringProxy", LazyEntities.PROXY);

  private static final class Services {
    static {
      Companions.admitFromClassPath();
    }

    static final ProxyTargets[] ALL =
        ServiceLoader.load(ProxyTargets.class, Proxies.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toArray(ProxyTargets[]::new);
  }

  private static final ClassValue<Boolean> IS_PROXY =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          // A repository has its marker only through another interface.
          for (Class<?> parent : Types.directSupertypes(type)) {
            if (get(parent)) {
              return true;
            }
          }
          return MARKERS.contains(type.getName()) || Containers.isMarker(type.getName());
        }
      };

  private Proxies() {}

  /** Whether a class is one of a framework's proxies. */
  public static boolean isProxy(Class<?> type) {
    return IS_PROXY.get(type);
  }

  /** The object that a call on this one reaches in the end. A lazy entity is loaded for that. */
  public static Object behindAll(Object object) {
    Object target =
        isProxy(object.getClass())
            ? Objects.requireNonNullElseGet(targetOf(object), () -> LazyEntities.entityOf(object))
            : object;
    return target == object ? object : behindAll(target);
  }

  /** As {@link ProxyTargets#targetOf}. With no service, a JDK proxy is taken for the real thing. */
  public static @Nullable Object targetOf(Object proxy) {
    for (ProxyTargets service : Services.ALL) {
      Object target = service.targetOf(proxy);
      if (target != null) {
        return target;
      }
    }
    return Services.ALL.length == 0 && proxy instanceof Proxy ? proxy : Containers.targetOf(proxy);
  }

  /** Calls a framework's method. What it throws goes on, since the proxy was about to throw it. */
  static Object ask(Method method, Object on) {
    try {
      return method.invoke(on);
    } catch (InvocationTargetException e) {
      throw Access.rethrow(e.getTargetException());
    } catch (IllegalAccessException e) {
      throw new LinkageError("This method of a proxy is not public: " + method, e);
    }
  }
}
