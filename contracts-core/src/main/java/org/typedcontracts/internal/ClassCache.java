package org.typedcontracts.internal;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A value for each class, which keeps no discarded class loader alive. A {@link ClassValue} stores
 * its value in the class. In one of the JDK's, say, that would pin the loader of the value's code,
 * and with it the application that has brought this library. So the values for classes from above
 * the cache's own loader are stored here.
 */
public abstract class ClassCache<V> {
  private final Map<Class<?>, V> ofOuterClasses = new ConcurrentHashMap<>();

  private final ClassValue<V> ofOthers =
      new ClassValue<>() {
        @Override
        protected V computeValue(Class<?> type) {
          return compute(type);
        }
      };

  /** Makes the value. Two threads may each do so, and one result is kept. */
  protected abstract V compute(Class<?> type);

  /** The value for a class. */
  public final V get(Class<?> type) {
    ClassLoader own = getClass().getClassLoader();
    if (type.getClassLoader() == own || !Loaders.isAtOrAbove(type.getClassLoader(), own)) {
      return ofOthers.get(type);
    }
    V known = ofOuterClasses.get(type);
    if (known != null) {
      return known;
    }
    V made = compute(type);
    return Objects.requireNonNullElse(ofOuterClasses.putIfAbsent(type, made), made);
  }
}
