package org.typedcontracts.internal.search;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.search.program.Given;
import org.typedcontracts.internal.search.program.Shape;

/**
 * All that the user has said of one search.
 *
 * @param server the class to make; ignored if there is a supplier
 */
public record Question(
    Class<?> client,
    Class<?> server,
    @Nullable Supplier<?> supplier,
    List<Given> given,
    List<String> excluded,
    List<Class<?>> allowed,
    long seed,
    int calls) {
  /** With the defaults. */
  public static Question of(Class<?> client) {
    return new Question(client, client, null, List.of(), List.of(), List.of(), 0, 10_000);
  }

  /** A class from the user's code, whose loader sees the contracts that the user means. */
  Class<?> origin() {
    return supplier != null ? supplier.getClass() : server;
  }

  public Question by(Class<?> type, @Nullable Supplier<?> source) {
    if (!client.isAssignableFrom(type)) {
      throw new IllegalArgumentException(
          type.getName() + " is not a " + client.getName() + ", so it cannot be its server.");
    }
    return new Question(client, type, source, given, excluded, allowed, seed, calls);
  }

  public Question giving(Class<?> type, List<Object> values) {
    List<Given> all = new ArrayList<>(given);
    values.forEach(
        value -> all.add(new Given(Shape.of(type).boxed(), value, "given" + (all.size() + 1))));
    return new Question(client, server, supplier, List.copyOf(all), excluded, allowed, seed, calls);
  }

  public Question without(List<String> names) {
    Set<String> known =
        Operation.methodsOf(client).stream()
            .map(Method::getName)
            .collect(Collectors.toCollection(TreeSet::new));
    for (String name : names) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            Text.name(client)
                + " has no method "
                + name
                + " to leave out. Give one of "
                + known
                + ".");
      }
    }
    return new Question(
        client,
        server,
        supplier,
        given,
        Stream.concat(excluded.stream(), names.stream()).toList(),
        allowed,
        seed,
        calls);
  }

  public Question allowing(List<Class<?>> types) {
    return new Question(
        client,
        server,
        supplier,
        given,
        excluded,
        Stream.concat(allowed.stream(), types.stream()).toList(),
        seed,
        calls);
  }

  public Question limited(long otherSeed, int budget) {
    return new Question(client, server, supplier, given, excluded, allowed, otherSeed, budget);
  }

  public String title() {
    return Text.name(client) + " by " + (supplier == null ? Text.name(server) : "a supplier");
  }
}
