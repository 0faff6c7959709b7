package org.typedcontracts.benchmarks.jdk;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.typedcontracts.ContractViolation;

/** Calls through {@code List} and {@code Map}, on 100 elements. */
@State(Scope.Thread)
public class CollectionCalls {
  private static final int SIZE = 100;

  private final List<Integer> list = new ArrayList<>(IntStream.range(0, SIZE).boxed().toList());
  private final Map<Integer, Integer> map = new HashMap<>();
  private final List<Integer> own = new Own(SIZE);
  private int index;

  private static final class Own extends AbstractList<Integer> {
    private final int size;

    Own(int size) {
      this.size = size;
    }

    @Override
    public Integer get(int index) {
      return index;
    }

    @Override
    public int size() {
      return size;
    }
  }

  /** For JMH. */
  public CollectionCalls() {}

  /** Proves that calls are checked exactly when the agent is there. */
  @Setup
  public void prove() {
    list.forEach(each -> map.put(each, each));
    boolean rejected;
    try {
      rejected = own.get(SIZE) < 0;
    } catch (ContractViolation beyondTheEnd) {
      rejected = true;
    }
    if (rejected != Boolean.getBoolean("checked")) {
      throw new IllegalStateException("The agent and the contracts are not as this run expects.");
    }
  }

  /** A trusted class. */
  @Benchmark
  public Integer arrayListGet() {
    return list.get(next());
  }

  /** Another. */
  @Benchmark
  public @Nullable Integer hashMapGet() {
    return map.get(next());
  }

  /** A user's class, which is checked. */
  @Benchmark
  public Integer ownListGet() {
    return own.get(next());
  }

  private int next() {
    index = index == SIZE - 1 ? 0 : index + 1;
    return index;
  }
}
