package org.typedcontracts.internal.search.draw;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.search.program.Form;
import org.typedcontracts.internal.search.program.Shape;
import org.typedcontracts.internal.view.Types;

/**
 * The JDK's types that are made of other values: arrays, collections, optionals and functional
 * interfaces.
 */
final class Containers {
  /**
   * A way to make one, and the types of its parts.
   *
   * @param parts for a variadic form, the one type of them all
   */
  record Recipe(Shape type, Form form, List<Shape> parts) {}

  private static final List<Class<?>> IMPLEMENTATIONS =
      List.of(
          ArrayList.class,
          LinkedHashSet.class,
          ArrayDeque.class,
          TreeSet.class,
          LinkedList.class,
          HashMap.class,
          TreeMap.class,
          LinkedHashMap.class,
          ConcurrentHashMap.class);

  private Containers() {}

  /** Null for any other type. The coin decides between two ways. */
  static @Nullable Recipe recipe(Shape type, Class<?> element, boolean coin) {
    Class<?> raw = type.raw();
    List<Shape> arguments =
        type.arguments().isEmpty()
            ? Collections.nCopies(raw.getTypeParameters().length, Shape.of(element))
            : type.arguments();
    String angled = Shape.angled(arguments);
    if (raw.isArray()) {
      return new Recipe(
          type,
          Form.of("new " + Shape.name(raw) + " {%s}", true, parts -> array(raw, parts)),
          arguments);
    }
    if (raw == Optional.class) {
      return coin
          ? new Recipe(
              type,
              Form.of(
                  "java.util.Optional." + angled + "of(%s)",
                  false,
                  parts -> Optional.ofNullable(parts[0])),
              arguments)
          : new Recipe(
              type,
              Form.of("java.util.Optional." + angled + "empty()", false, parts -> Optional.empty()),
              List.of());
    }
    if (raw == Map.Entry.class) {
      return new Recipe(
          type,
          Form.of(
              "java.util.Map." + angled + "entry(%s)",
              false,
              parts ->
                  Map.entry(Objects.requireNonNull(parts[0]), Objects.requireNonNull(parts[1]))),
          arguments);
    }
    if (raw == Iterator.class || raw == Stream.class) {
      return new Recipe(
          type,
          Form.of(
              "java.util.List."
                  + angled
                  + "of(%s)."
                  + (raw == Stream.class ? "stream()" : "iterator()"),
              true,
              parts -> raw == Stream.class ? Arrays.stream(parts) : List.of(parts).iterator()),
          arguments);
    }
    // A constant is no ordering.
    if (raw == Comparator.class) {
      return !Comparable.class.isAssignableFrom(arguments.get(0).raw())
          ? null
          : new Recipe(
              type,
              Form.of(
                  "java.util.Comparator." + angled + (coin ? "naturalOrder()" : "reverseOrder()"),
                  false,
                  parts ->
                      coin ? Comparator.<String>naturalOrder() : Comparator.<String>reverseOrder()),
              List.of());
    }
    if (Iterable.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw)) {
      return IMPLEMENTATIONS.stream()
          .filter(raw::isAssignableFrom)
          .findFirst()
          .map(each -> collection(new Shape(each, arguments)))
          .orElse(null);
    }
    return raw.isInterface() && !raw.isSealed() && raw != Comparable.class
        ? lambda(type, element)
        : null;
  }

  private static Recipe collection(Shape type) {
    boolean isMap = Map.class.isAssignableFrom(type.raw());
    String content = isMap ? "java.util.Map.ofEntries(" : "java.util.List.of(";
    Form form =
        new Form(
            parts ->
                "new "
                    + type.source()
                    + "("
                    + (parts.isEmpty() ? "" : content + String.join(", ", parts) + ")")
                    + ")",
            parts ->
                isMap
                    ? type.raw()
                        .getConstructor(Map.class)
                        .newInstance(
                            Stream.of(parts)
                                .map(Map.Entry.class::cast)
                                .collect(
                                    Collectors.toMap(
                                        entry -> entry.getKey(), entry -> entry.getValue())))
                    : type.raw().getConstructor(Collection.class).newInstance(List.of(parts)),
            null,
            List.of(),
            true);
    return new Recipe(
        type,
        form,
        isMap ? List.of(new Shape(Map.Entry.class, type.arguments())) : type.arguments());
  }

  private static Object array(Class<?> type, @Nullable Object[] elements) {
    Object array = Array.newInstance(type.getComponentType(), elements.length);
    IntStream.range(0, elements.length).forEach(i -> Array.set(array, i, elements[i]));
    return array;
  }

  /** It does nothing, or always gives the same value. */
  private static @Nullable Recipe lambda(Shape type, Class<?> element) {
    List<Method> open =
        Stream.of(type.raw().getMethods())
            .filter(
                method ->
                    Modifier.isAbstract(method.getModifiers())
                        && Types.resolve(
                                Object.class,
                                method.getName(),
                                other ->
                                    Modifier.isPublic(other.getModifiers())
                                        && Arrays.equals(
                                            other.getParameterTypes(), method.getParameterTypes()))
                            == null)
            .toList();
    if (open.size() != 1 || open.get(0).getTypeParameters().length > 0) {
      return null;
    }
    Method method = open.get(0);
    boolean gives = method.getReturnType() != void.class;
    // A lambda within this one has a shorter type, and so other names.
    String parameters =
        IntStream.range(0, method.getParameterCount())
            .mapToObj(i -> (char) ('a' + i % 26) + String.valueOf(type.source().length()))
            .collect(Collectors.joining(", ", "(", ")"));
    ClassLoader loader =
        Objects.requireNonNullElse(type.raw().getClassLoader(), Form.class.getClassLoader());
    Form form =
        Form.of(
            parameters + " -> " + (gives ? "%s" : "{}"),
            false,
            parts ->
                Proxy.newProxyInstance(
                    loader,
                    new Class<?>[] {type.raw(), Form.MadeUp.class},
                    (proxy, called, arguments) ->
                        answer(proxy, called, arguments, gives ? parts[0] : null)));
    return new Recipe(
        type,
        form,
        gives ? List.of(new Bindings(element, type).of(method.getGenericReturnType())) : List.of());
  }

  private static @Nullable Object answer(
      Object proxy, Method called, Object[] arguments, @Nullable Object result) throws Throwable {
    if (called.isDefault()) {
      Class<?> owner = called.getDeclaringClass();
      return Modifier.isPublic(owner.getModifiers())
          ? InvocationHandler.invokeDefault(proxy, called, arguments)
          : MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
              .unreflectSpecial(called, owner)
              .bindTo(proxy)
              .invokeWithArguments(arguments);
    }
    return called.getDeclaringClass() != Object.class
        ? result
        : switch (called.getName()) {
          case "equals" -> proxy == arguments[0];
          case "hashCode" -> 0;
          default -> "a lambda";
        };
  }
}
