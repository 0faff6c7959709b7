package org.typedcontracts.internal.spring;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Reads what Spring's objects hold and do not offer. Going by type survives a renamed field. */
final class PrivateFields {
  private static final ClassValue<List<Field>> READABLE =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return Stream.of(type.getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
              .toList();
        }
      };

  private PrivateFields() {}

  /** The value of the owner's first field of a type; null if it has none that can be read. */
  static <T> @Nullable T valueOf(Object owner, Class<T> type) {
    for (Field field : READABLE.get(owner.getClass())) {
      if (type.isAssignableFrom(field.getType())) {
        return type.cast(ReflectionUtils.getField(field, owner));
      }
    }
    return null;
  }
}
