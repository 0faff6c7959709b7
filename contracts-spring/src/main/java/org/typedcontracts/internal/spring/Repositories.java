package org.typedcontracts.internal.spring;

import java.lang.reflect.Proxy;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.typedcontracts.internal.view.Types;

/** Recognises Spring Data repositories by name, since Spring Data may be absent. */
public final class Repositories {
  private static final String MARKER = "org.springframework.data.repository.Repository";

  private static final ClassValue<Optional<Class<?>>> MARKERS =
      new ClassValue<>() {
        @Override
        protected Optional<Class<?>> computeValue(Class<?> type) {
          return Types.downTo(type).stream()
              .filter(supertype -> supertype.getName().equals(MARKER))
              .findFirst();
        }
      };

  private Repositories() {}

  static boolean isProxy(Object object) {
    return object instanceof Proxy && MARKERS.get(object.getClass()).isPresent();
  }

  /** The class of the entities that a repository type stores; null for any other type. */
  public static @Nullable Class<?> entityOf(Class<?> type) {
    return MARKERS
        .get(type)
        .map(marker -> ResolvableType.forClass(type).as(marker).resolveGeneric(0))
        .orElse(null);
  }
}
