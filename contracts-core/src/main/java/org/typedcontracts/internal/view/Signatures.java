package org.typedcontracts.internal.view;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The parameter types of methods as members of one type, with its type arguments filled in. */
final class Signatures {
  private final Map<TypeVariable<?>, Class<?>> arguments = new HashMap<>();

  Signatures(Class<?> type) {
    bind(type, new HashSet<>());
  }

  /** The erased parameter types that a method has as a member of this type. */
  List<Class<?>> of(Method method) {
    return orErased(
        () -> Stream.of(method.getGenericParameterTypes()).<Class<?>>map(this::erase).toList(),
        List.of(method.getParameterTypes()));
  }

  /** A type argument may be a class of an optional dependency. */
  private static <T> List<T> orErased(Supplier<List<T>> generic, List<T> erased) {
    try {
      return generic.get();
    } catch (TypeNotPresentException | NoClassDefFoundError e) {
      return erased;
    }
  }

  private void bind(Class<?> type, Set<Class<?>> seen) {
    if (!seen.add(type)) {
      return;
    }
    List<Type> supertypes =
        orErased(
            () ->
                Stream.concat(
                        Stream.of(type.getGenericInterfaces()),
                        Stream.ofNullable(type.getGenericSuperclass()))
                    .toList(),
            List.copyOf(Types.directSupertypes(type)));
    for (Type supertype : supertypes) {
      // Erased before any is stored: an inner class may pass its owner's variables in another
      // order.
      Map<TypeVariable<?>, Class<?>> bound = new HashMap<>();
      for (Type level = supertype;
          level instanceof ParameterizedType applied;
          level = applied.getOwnerType()) {
        TypeVariable<?>[] variables = erase(applied).getTypeParameters();
        for (int i = 0; i < variables.length; i++) {
          bound.put(variables[i], erase(applied.getActualTypeArguments()[i]));
        }
      }
      bound.forEach(arguments::putIfAbsent);
      bind(erase(supertype), seen);
    }
  }

  private Class<?> erase(Type type) {
    if (type instanceof ParameterizedType applied) {
      return (Class<?>) applied.getRawType();
    }
    if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    }
    if (type instanceof TypeVariable<?> variable) {
      Class<?> argument = arguments.get(variable);
      return argument != null ? argument : erase(variable.getBounds()[0]);
    }
    if (type instanceof WildcardType wildcard) {
      return erase(wildcard.getUpperBounds()[0]);
    }
    return (Class<?>) type;
  }
}
