package org.typedcontracts.jdk;

import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.typedcontracts.search.Substitution;
import org.typedcontracts.search.SubstitutionFailure;

/** Searches of a collection class through each of the JDK's interfaces that it has. */
final class Searches {
  private static final List<Class<?>> CLIENTS =
      List.of(Collection.class, List.class, Set.class, Queue.class, Deque.class, Map.class);

  private Searches() {}

  static List<Class<?>> clientsOf(Class<?> server) {
    return CLIENTS.stream().filter(client -> client.isAssignableFrom(server)).toList();
  }

  static <C> Substitution<C> of(Class<C> client, Class<?> server) {
    return Substitution.of(client).by(server.asSubclass(client));
  }

  static Optional<SubstitutionFailure> failure(Substitution<?> search) {
    try {
      search.check();
      return Optional.empty();
    } catch (SubstitutionFailure failure) {
      return Optional.of(failure);
    }
  }
}
