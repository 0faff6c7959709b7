package org.typedcontracts.internal.search.draw;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.typedcontracts.internal.search.program.Shape;

/**
 * What type variables stand for. One that nothing binds is the run's element type, if its bounds
 * allow.
 */
final class Bindings {
  private final Class<?> element;
  private final Map<TypeVariable<?>, Shape> known = new HashMap<>();

  Bindings(Class<?> element) {
    this.element = element;
  }

  /** Those of a type and of all its supertypes. */
  Bindings(Class<?> element, Shape type) {
    this(element);
    bind(type);
  }

  /** A class with its own variables filled in. */
  Shape applied(Class<?> type) {
    return new Shape(type, Stream.of(type.getTypeParameters()).map(this::of).toList());
  }

  /** Binds a factory's variables so that it returns a type. */
  void unify(Type returned, Shape wanted) {
    if (returned instanceof ParameterizedType generic && generic.getRawType() == wanted.raw()) {
      for (int i = 0; i < wanted.arguments().size(); i++) {
        if (generic.getActualTypeArguments()[i] instanceof TypeVariable<?> variable
            && fits(wanted.arguments().get(i).raw(), variable)) {
          known.put(variable, wanted.arguments().get(i));
        }
      }
    }
  }

  Shape of(Type type) {
    if (type instanceof ParameterizedType generic) {
      return new Shape(
          (Class<?>) generic.getRawType(),
          Stream.of(generic.getActualTypeArguments()).map(this::of).toList());
    }
    if (type instanceof GenericArrayType array) {
      Shape component = of(array.getGenericComponentType());
      return new Shape(component.raw().arrayType(), List.of(component));
    }
    if (type instanceof WildcardType wildcard) {
      Type bound =
          wildcard.getLowerBounds().length > 0
              ? wildcard.getLowerBounds()[0]
              : wildcard.getUpperBounds()[0];
      return bound == Object.class ? Shape.of(element) : of(bound);
    }
    if (type instanceof TypeVariable<?> variable) {
      return Objects.requireNonNullElseGet(
          known.get(variable),
          () ->
              Shape.of(
                  Stream.<Class<?>>of(element, Integer.class, String.class, DayOfWeek.class)
                      .filter(each -> fits(each, variable))
                      .findFirst()
                      .orElse(erasure(variable))));
    }
    return Shape.of((Class<?>) type);
  }

  private void bind(Shape type) {
    Class<?> raw = type.raw();
    for (int i = 0; !raw.isArray() && i < type.arguments().size(); i++) {
      known.putIfAbsent(raw.getTypeParameters()[i], type.arguments().get(i));
    }
    Stream.concat(
            Stream.ofNullable(raw.getGenericSuperclass()), Stream.of(raw.getGenericInterfaces()))
        .forEach(parent -> bind(of(parent)));
  }

  private static boolean fits(Class<?> type, TypeVariable<?> variable) {
    return Stream.of(variable.getBounds()).allMatch(bound -> erasure(bound).isAssignableFrom(type));
  }

  private static Class<?> erasure(Type type) {
    return type instanceof TypeVariable<?> variable
        ? erasure(variable.getBounds()[0])
        : (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }
}
