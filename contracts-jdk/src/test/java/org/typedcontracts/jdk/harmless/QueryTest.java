package org.typedcontracts.jdk.harmless;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntSupplier;
import org.apache.commons.collections4.list.SetUniqueList;
import org.apache.commons.collections4.list.TreeList;
import org.apache.commons.collections4.map.HashedMap;
import org.apache.commons.collections4.map.PassiveExpiringMap;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What is proven harmless and what is not, on real classes and on each kind of instruction. */
public class QueryTest {
  private static final Query SIZE = Query.of("size", "()I");
  private static final Query GET = Query.of("getAsInt", "()I");

  private static int calls;

  @DataProvider
  Object[][] containers() {
    return new Object[][] {
      {new ArrayList<>(), true},
      {new HashSet<>(), true},
      {new ArrayDeque<>(), true},
      {new TreeList<>(), true},
      {new HashedMap<>(), true},
      {ImmutableList.of(1, 2), true},
      {SetUniqueList.setUniqueList(new ArrayList<>()), true},
      {SetUniqueList.setUniqueList(new Vector<>()), false},
      {new WeakHashMap<>(), false},
      {new ConcurrentHashMap<>(), false},
      {new CopyOnWriteArrayList<>(), false},
      {new PassiveExpiringMap<>(), false},
      {Collections.unmodifiableList(new ArrayList<>()), false},
      {Sets.filter(new HashSet<>(), each -> true), false}
    };
  }

  @Test(dataProvider = "containers")
  public void aSizeIsHarmlessIfAllThatItReachesIs(Object container, boolean harmless) {
    assertThat(SIZE.isHarmless(container)).isEqualTo(harmless);
  }

  static final class Store {
    int count;

    synchronized void add() {
      count++;
    }
  }

  record Reading(Store store) implements IntSupplier {
    @Override
    public int getAsInt() {
      return store.count;
    }
  }

  @Test
  public void anAnswerIsNotSteadyIfAnObjectOnItsWayIsMeantForSeveralThreads() {
    IntSupplier wrapped = Lambdas.passingOnTo(new Reading(new Store()));
    assertThat(GET.isHarmless(wrapped)).isTrue();
    assertThat(GET.isHarmlessAndSteady(wrapped)).isFalse();
    assertThat(SIZE.isHarmlessAndSteady(SetUniqueList.setUniqueList(new ArrayList<>()))).isTrue();
  }

  enum Priority {
    LOW,
    HIGH
  }

  record Ranking(Priority priority) implements IntSupplier {
    @Override
    public int getAsInt() {
      return switch (priority) {
        case LOW -> 0;
        default -> priority == Priority.HIGH ? 1 : 2;
      };
    }
  }

  static class Loud {
    static {
      calls++;
    }
  }

  static final class Quiet extends Loud {
    static int zero() {
      return 0;
    }
  }

  record Initializing() implements IntSupplier {
    @Override
    public int getAsInt() {
      return Quiet.zero();
    }
  }

  record Hashing(Object content) implements IntSupplier {
    @Override
    public int getAsInt() {
      return Objects.hash("kind", 1L, content);
    }
  }

  record Choosing(Object one, Object other) implements IntSupplier {
    @Override
    public int getAsInt() {
      return Objects.hash(calls > 0 ? one : other);
    }
  }

  record Checking(int index, Object name) implements IntSupplier {
    @Override
    public int getAsInt() {
      if (index < 0) {
        throw new ConcurrentModificationException("at " + index);
      }
      return Math.abs(index);
    }
  }

  record Telling(Object name) implements IntSupplier {
    @Override
    public int getAsInt() {
      return ("" + name).length();
    }
  }

  record Storing(int[] cells) implements IntSupplier {
    @Override
    public int getAsInt() {
      return cells[0]++;
    }
  }

  record Waiting(boolean[] ready) implements IntSupplier {
    @Override
    public int getAsInt() {
      int turns = 0;
      while (!ready[0]) {
        turns++;
      }
      return turns;
    }
  }

  record Locking() implements IntSupplier {
    @Override
    public int getAsInt() {
      synchronized (this) {
        return 0;
      }
    }
  }

  record Timing() implements IntSupplier {
    @Override
    public int getAsInt() {
      return (int) System.nanoTime();
    }
  }

  record Drawing() implements IntSupplier {
    @Override
    public int getAsInt() {
      return (int) Math.random();
    }
  }

  static final class Counting implements IntSupplier {
    @Override
    public int getAsInt() {
      return calls++;
    }

    @Override
    public int hashCode() {
      return getAsInt();
    }

    @Override
    public boolean equals(Object other) {
      return other == this;
    }
  }

  static final class Chain implements IntSupplier {
    IntSupplier next = this;

    @Override
    public int getAsInt() {
      return next.getAsInt();
    }
  }

  private static Object[][] code() {
    return new Object[][] {
      {new Hashing(BigDecimal.ONE), true},
      {new Hashing(new Hashing(Thread.State.NEW)), true},
      {new Hashing(null), true},
      {new Hashing(new Hashing(new Counting())), false},
      {new Choosing("a", new Counting()), false},
      {new Choosing(new Counting(), "a"), false},
      {new Checking(1, new Counting()), true},
      {new Telling(new Counting()), false},
      {new Storing(new int[1]), false},
      {new Waiting(new boolean[1]), false},
      {new Ranking(Priority.LOW), true},
      {new Initializing(), false},
      {new Locking(), false},
      {new Timing(), false},
      {new Drawing(), false},
      {new Counting(), false},
      {new Chain(), false}
    };
  }

  /** It has no data provider, since TestNG would call the methods of the parameters. */
  @Test
  public void onlyCodeThatReadsIsHarmlessAndTheProofRunsNone() {
    Object[][] cases = code();
    for (int i = 0; i < cases.length; i++) {
      assertThat(GET.isHarmless(cases[i][0])).as("case %d", i).isEqualTo(cases[i][1]);
    }
    assertThat(calls).isZero();
  }

  static final class Lambdas {
    static IntSupplier passingOnTo(IntSupplier other) {
      return () -> other.getAsInt() + 1;
    }
  }

  static final class MixedLambdas {
    static final List<IntSupplier> BOTH = List.of(() -> 1, () -> calls++);
  }

  @Test
  public void aLambdaIsHarmlessIfAllThatItCouldBeAre() {
    assertThat(GET.isHarmless(Lambdas.passingOnTo(new Checking(1, "")))).isTrue();
    assertThat(GET.isHarmless(Lambdas.passingOnTo(new Counting()))).isFalse();
    assertThat(MixedLambdas.BOTH).noneMatch(GET::isHarmless);
  }
}
