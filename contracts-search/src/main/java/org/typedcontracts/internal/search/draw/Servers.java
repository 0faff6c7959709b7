package org.typedcontracts.internal.search.draw;

import java.lang.reflect.Executable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.search.program.Form;
import org.typedcontracts.internal.search.program.Given;
import org.typedcontracts.internal.search.program.Shape;
import org.typedcontracts.internal.trial.Trial;

/** Where the servers of one search come from. */
public final class Servers {
  final Class<?> client;
  final Class<?> type;
  final @Nullable Form supplied;

  /** What a type variable may stand for. */
  final List<Class<?>> elements;

  /** A collection takes its numbers for a capacity. */
  boolean takesHugeNumbers;

  private Servers(
      Class<?> client, Class<?> type, @Nullable Form supplied, List<Class<?>> elements) {
    this.client = client;
    this.type = type;
    this.supplied = supplied;
    this.elements = elements.isEmpty() ? List.of(String.class, Integer.class) : elements;
    takesHugeNumbers =
        !Collection.class.isAssignableFrom(type) && !Map.class.isAssignableFrom(type);
  }

  /** The elements are of the given values' types, or like those that a supplied collection has. */
  public static Servers of(
      Class<?> client, Class<?> type, @Nullable Supplier<?> supplier, List<Given> given) {
    List<Class<?>> givenTypes =
        given.stream().<Class<?>>map(each -> each.type().raw()).distinct().toList();
    if (supplier == null) {
      return new Servers(client, type, null, givenTypes);
    }
    Object sample = Objects.requireNonNull(supplier.get(), "The supplier of the server gave null.");
    Collection<?> held =
        sample instanceof Map<?, ?> map
            ? map.keySet()
            : sample instanceof Collection<?> collection ? collection : List.of();
    List<Class<?>> found =
        held.stream().filter(Objects::nonNull).limit(1).<Class<?>>map(Object::getClass).toList();
    return new Servers(
        client,
        Trial.serverBehind(sample).getClass(),
        Form.of("supplier.get()", false, parts -> supplier.get()),
        found.isEmpty() ? givenTypes : found);
  }

  /** The constructors and factories in use. */
  public List<Executable> makers() {
    return supplied == null ? Makers.of(type) : List.of();
  }

  /** The way to a server that takes no argument, if there is one. */
  public Optional<Form> simplest(Shape server) {
    return makers().stream()
        .filter(maker -> maker.getParameterCount() == 0)
        .findFirst()
        .map(maker -> Makers.form(maker, server, elements.get(0)));
  }

  /** For when a constructor has run out of memory or stack. */
  public void avoidHugeNumbers() {
    takesHugeNumbers = false;
  }
}
