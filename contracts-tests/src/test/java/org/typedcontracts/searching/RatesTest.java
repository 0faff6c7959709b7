package org.typedcontracts.searching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.search.Substitution;
import org.typedcontracts.search.SubstitutionFailure;
import org.typedcontracts.searching.zoo.Accounts;
import org.typedcontracts.searching.zoo.Bookings;
import org.typedcontracts.searching.zoo.Faulty;
import org.typedcontracts.searching.zoo.Stores;

/**
 * How often the search finds the faults of the package {@code zoo}, and that its steps are true.
 */
public class RatesTest {
  private static final int SEEDS = 20;

  private static List<Class<?>> servers(boolean faulty) {
    return Stream.of(Accounts.class, Stores.class, Bookings.class)
        .flatMap(family -> Stream.of(family.getDeclaredClasses()))
        .filter(
            type ->
                !type.isInterface()
                    && clientOf(type) != null
                    && type.isAnnotationPresent(Faulty.class) == faulty)
        .sorted(Comparator.comparing(Class::getName))
        .toList();
  }

  private static Class<?> clientOf(Class<?> type) {
    return type == null
        ? null
        : Stream.of(type.getInterfaces())
            .filter(each -> each.isAnnotationPresent(Contracted.class))
            .findFirst()
            .orElseGet(() -> clientOf(type.getSuperclass()));
  }

  private static <C> Optional<SubstitutionFailure> failure(
      Class<C> client, Class<?> server, int seed) {
    try {
      Substitution.of(client).by(server.asSubclass(client)).seed(seed).check();
      return Optional.empty();
    } catch (SubstitutionFailure failure) {
      return Optional.of(failure);
    }
  }

  private static List<SubstitutionFailure> failures(Class<?> server) {
    return IntStream.range(0, SEEDS)
        .parallel()
        .mapToObj(seed -> failure(clientOf(server), server, seed))
        .flatMap(Optional::stream)
        .toList();
  }

  @Test
  public void noCorrectServerEverFails() {
    assertThat(servers(false))
        .hasSizeGreaterThanOrEqualTo(10)
        .allSatisfy(server -> assertThat(failures(server)).isEmpty());
  }

  @Test
  public void nearlyEveryFaultyRunFailsWithStepsThatGiveTheSameFailure() {
    List<SubstitutionFailure> all = new ArrayList<>();
    List<SubstitutionFailure> samples = new ArrayList<>();
    StringJoiner misses = new StringJoiner(", ");
    for (Class<?> server : servers(true)) {
      List<SubstitutionFailure> found =
          failures(server).stream().filter(failure -> !failure.steps().isEmpty()).toList();
      all.addAll(found);
      found.stream().limit(3).forEach(samples::add);
      if (found.size() < SEEDS) {
        misses.add(server.getSimpleName() + " " + (SEEDS - found.size()));
      }
    }
    int runs = servers(true).size() * SEEDS;
    System.out.println(
        "The search failed in " + all.size() + " of " + runs + " faulty runs. Missed: " + misses);
    assertThat(runs).isGreaterThanOrEqualTo(25 * SEEDS);
    assertThat(all.size()).as("missed: %s", misses).isGreaterThanOrEqualTo(runs * 95 / 100);
    Steps.assertReproduce(samples);
  }
}
