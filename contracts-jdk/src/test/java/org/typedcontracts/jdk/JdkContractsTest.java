package org.typedcontracts.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ForwardingList;
import com.google.common.collect.ForwardingMap;
import com.google.common.collect.ForwardingSet;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.commons.collections4.bag.HashBag;
import org.apache.commons.collections4.list.SetUniqueList;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.search.Substitution;
import org.typedcontracts.search.SubstitutionFailure;

/** The search, with these contracts, on real classes. */
public class JdkContractsTest {
  public static final class PassedList<E> extends ForwardingList<E> {
    private final List<E> delegate = new ArrayList<>();

    @Override
    protected List<E> delegate() {
      return delegate;
    }
  }

  public static final class PassedSet<E> extends ForwardingSet<E> {
    private final Set<E> delegate = new HashSet<>();

    @Override
    protected Set<E> delegate() {
      return delegate;
    }
  }

  public static final class PassedMap<K, V> extends ForwardingMap<K, V> {
    private final Map<K, V> delegate = new HashMap<>();

    @Override
    protected Map<K, V> delegate() {
      return delegate;
    }
  }

  @DataProvider
  Object[] sound() {
    return new Object[] {
      ArrayList.class,
      LinkedList.class,
      ArrayDeque.class,
      PriorityQueue.class,
      HashSet.class,
      LinkedHashSet.class,
      TreeSet.class,
      HashMap.class,
      LinkedHashMap.class,
      TreeMap.class,
      ConcurrentHashMap.class,
      CopyOnWriteArrayList.class,
      ConcurrentLinkedDeque.class,
      ArrayBlockingQueue.class,
      ImmutableList.class,
      ImmutableSet.class,
      ImmutableSortedSet.class,
      ImmutableMap.class,
      ImmutableSortedMap.class,
      PassedList.class,
      PassedSet.class,
      PassedMap.class
    };
  }

  @Test(dataProvider = "sound")
  public void aSoundCollectionPasses(Class<?> server) {
    for (Class<?> client : Searches.clientsOf(server)) {
      assertThat(Searches.of(client, server).calls(4000).check()).contains("no failure");
    }
  }

  @Test
  public void soundIteratorsAndOrderingsPass() {
    assertThat(
            Stream.of(
                    Substitution.of(ListIterator.class)
                        .by(() -> new LinkedList<>(List.of("a", "b")).listIterator()),
                    Substitution.of(Iterator.class).by(() -> List.of(1, 2).iterator()),
                    Substitution.of(Comparator.class).by(() -> String.CASE_INSENSITIVE_ORDER),
                    Substitution.of(Comparable.class).by(BigDecimal.class))
                .map(search -> search.calls(2000).check()))
        .allMatch(summary -> summary.contains("no failure"));
  }

  @Test
  public void theReadmeShowsARealFinding() throws IOException {
    String shown =
        Files.readString(Path.of("..", "README.md"))
            .replaceFirst("(?s).*```text finding\n(.*?)\n```.*", "$1");
    assertThat(
            Searches.failure(Searches.of(List.class, SetUniqueList.class))
                .orElseThrow()
                .getMessage())
        .isEqualTo(shown);
  }

  public record Version(int number) implements Comparable<Version> {
    @Override
    public int compareTo(Version other) {
      return number - other.number;
    }
  }

  public static final class Point {
    private final int x;

    public Point(int x) {
      this.x = x;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Point point && point.x == x;
    }

    /** What a class gets when it leaves this out, which the linter does not allow. */
    @Override
    public int hashCode() {
      return super.hashCode();
    }
  }

  @DataProvider
  Object[][] deviants() {
    return new Object[][] {
      {Collection.class, HashBag.class, "size()"},
      {List.class, SetUniqueList.class, ""},
      {Map.class, IdentityHashMap.class, "Probes.showsKey(this, key)"},
      {Object.class, Point.class, "hashCode() == other.hashCode()"},
      {Comparable.class, Version.class, "Integer.signum(result)"}
    };
  }

  @Test(dataProvider = "deviants")
  public void aDeviantIsFoundInAFewSteps(Class<?> client, Class<?> server, String clause) {
    SubstitutionFailure failure = Searches.failure(Searches.of(client, server)).orElseThrow();

    assertThat(failure.steps()).hasSizeBetween(2, 4);
    assertThat(((ContractViolation) failure.getCause()).clause()).contains(clause);
    assertThat(((ContractViolation) failure.getCause()).declaringType()).isAssignableFrom(client);
  }

  @Test
  public void theLawsOfEqualityAloneDoNotMakeASearchPass() {
    assertThat(Searches.failure(Substitution.of(Runnable.class).by(() -> () -> {})).orElseThrow())
        .hasMessageContaining("It evaluated no clause");
    assertThat(Searches.of(Version.class, Version.class).without("compareTo").calls(500).check())
        .contains("no failure");
  }
}
