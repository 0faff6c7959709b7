package org.typedcontracts.internal.neighbours;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.view.Types;

/** The proxies that containers other than Spring put in front of a bean with a scope. */
final class Containers {
  /**
   * One container's proxies.
   *
   * @param marker the interface that they have
   * @param onlyIf a method of it that tells whether asking for the target changes nothing; or null
   * @param toTarget the methods that lead from a proxy to its target
   */
  private record Kind(String marker, @Nullable String onlyIf, List<String> toTarget) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("io.quarkus.arc.ClientProxy", null, List.of("arc_contextualInstance")),
          new Kind(
              "org.jboss.weld.proxy.WeldClientProxy",
              null,
              List.of("getMetadata", "getContextualInstance")),
          new Kind(
              "io.micronaut.aop.InterceptedProxy",
              "hasCachedInterceptedTarget",
              List.of("interceptedTarget")));

  private record Api(@Nullable Method onlyIf, List<Method> toTarget) {}

  private static final ClassValue<Optional<Api>> OF_PROXY =
      new ClassValue<>() {
        @Override
        protected Optional<Api> computeValue(Class<?> proxy) {
          for (Class<?> type : Types.downTo(proxy)) {
            for (Kind kind : KINDS) {
              if (kind.marker().equals(type.getName())) {
                return apiOf(kind, type);
              }
            }
          }
          return Optional.empty();
        }
      };

  private Containers() {}

  /** Whether an interface marks such proxies. */
  static boolean isMarker(String type) {
    for (Kind kind : KINDS) {
      if (kind.marker().equals(type)) {
        return true;
      }
    }
    return false;
  }

  /** Empty if this version of the container lacks one of the methods. */
  private static Optional<Api> apiOf(Kind kind, Class<?> marker) {
    try {
      List<Method> toTarget = new ArrayList<>();
      Class<?> owner = marker;
      for (String name : kind.toTarget()) {
        Method step = owner.getMethod(name);
        toTarget.add(step);
        owner = step.getReturnType();
      }
      return Optional.of(
          new Api(kind.onlyIf() == null ? null : marker.getMethod(kind.onlyIf()), toTarget));
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    }
  }

  /** The bean that a call on a proxy is about to reach; null if that is unknown until then. */
  static @Nullable Object targetOf(Object proxy) {
    Api api = OF_PROXY.get(proxy.getClass()).orElse(null);
    try {
      if (api == null || (api.onlyIf() != null && !(Boolean) Proxies.ask(api.onlyIf(), proxy))) {
        return null;
      }
      Object target = proxy;
      for (Method step : api.toTarget()) {
        target = Proxies.ask(step, target);
      }
      return target;
    } catch (NullPointerException stillInItsConstructor) {
      return null;
    }
  }
}
