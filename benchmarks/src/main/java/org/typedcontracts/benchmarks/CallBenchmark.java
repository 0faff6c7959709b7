package org.typedcontracts.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.typedcontracts.Contracts;
import org.typedcontracts.Policy;

/**
 * Times one operation of a workload, with Cofoja and with another checker in alternate iterations.
 * A shared machine changes its speed from second to second, and neighbours see the same machine.
 * Each thread has its own objects.
 *
 * <p>One JVM goes through several policies, so {@code off} comes after checking has been on. Each
 * phase has {@link #SETTLING} iterations that do not count, and then {@link #PAIRS} pairs.
 */
@State(Scope.Thread)
public class CallBenchmark {
  static final int SETTLING = 14;
  static final int PAIRS = 5;
  static final int PHASE = SETTLING + 2 * PAIRS;

  private static final Map<String, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  /** The directory of the workload's classes. */
  @Param("")
  public String classes = "";

  /** The same for Cofoja. */
  @Param("")
  public String cofojaClasses = "";

  /** The workload's class. */
  @Param("")
  public String type = "";

  /** The policy of each phase, separated by spaces. Any other checker is {@code OFF} or not. */
  @Param("")
  public String policies = "";

  /** The directory of Mockito's jars, if a mock is to be made first. */
  @Param("")
  public String mockito = "";

  /** How many iterations come before the first phase. */
  @Param("0")
  public int warmUp;

  private LongUnaryOperator workload = LongUnaryOperator.identity();
  private LongUnaryOperator cofoja = LongUnaryOperator.identity();
  private int iteration;
  private boolean cofojasTurn;

  /** Not a constant, and too large for the cache of boxes. */
  private long amount = 200;

  /** Loads both checkers' workloads, and ages the JVM. */
  @Setup
  public void prepare() throws ReflectiveOperationException {
    iteration = -warmUp;
    cofoja = load(LOADERS.computeIfAbsent(cofojaClasses, directory -> loader(directory, "")));
    ClassLoader loader = LOADERS.computeIfAbsent(classes, directory -> loader(directory, mockito));
    if (!mockito.isEmpty()) {
      Thread.currentThread().setContextClassLoader(loader);
      loader
          .loadClass("org.mockito.Mockito")
          .getMethod("mock", Class.class)
          .invoke(null, loader.loadClass("work.Account"));
    }
    workload = load(loader);
    prove(cofoja, true);
    // In a server, long-lived state is in the old generation, where writing a reference costs more.
    System.gc();
  }

  /** Begins a phase, or gives the other checker its turn. Cofoja has the first of a pair. */
  @Setup(Level.Iteration)
  public void takeTurns() {
    int inPhase = iteration < 0 ? -1 : iteration % PHASE;
    // The first phase begins with the warm-up, since some checkers take long to get over a bad
    // call.
    if (iteration == -warmUp || (inPhase == 0 && iteration > 0)) {
      Policy policy = Policy.valueOf(policies.split(" ", -1)[Math.max(0, iteration) / PHASE]);
      if (Contracts.policy() != policy) {
        Contracts.setPolicy(policy);
      }
      prove(workload, policy != Policy.OFF);
    }
    cofojasTurn = iteration % 2 == 0 && (iteration < 0 || inPhase >= SETTLING);
    iteration++;
  }

  /** One operation. */
  @Benchmark
  public long call() {
    return cofojasTurn ? cofoja.applyAsLong(amount) : workload.applyAsLong(amount);
  }

  /** Uses many other types with the checker, often enough for them to get hot. */
  private LongUnaryOperator load(ClassLoader loader) throws ReflectiveOperationException {
    if (loader.getResource("work/Other0.class") != null) {
      for (int number = 0; number < Builds.OTHERS; number++) {
        Runnable other = create(loader, "Other" + number, Runnable.class);
        IntStream.range(0, number % 10 == 0 ? 1000 : 100).forEach(call -> other.run());
      }
    }
    return create(loader, type, LongUnaryOperator.class);
  }

  /** Proves on a new object that a checker is on or off as it should be. */
  @SuppressWarnings("checkstyle:UnusedLocalVariable") // Error Prone asks for that variable.
  private void prove(LongUnaryOperator like, boolean rejects) {
    boolean rejected = false;
    try {
      var unused =
          create(like.getClass().getClassLoader(), type, LongUnaryOperator.class).applyAsLong(-1);
    } catch (AssertionError violation) {
      rejected = true;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    if (rejected != rejects) {
      throw new IllegalStateException(type + (rejects ? " accepts" : " rejects") + " a bad call");
    }
  }

  private static <T> T create(ClassLoader loader, String name, Class<T> as)
      throws ReflectiveOperationException {
    return as.cast(loader.loadClass("work." + name).getConstructor().newInstance());
  }

  private static ClassLoader loader(String directory, String jars) {
    try {
      List<URL> path = new ArrayList<>(List.of(Path.of(directory).toUri().toURL()));
      for (String jar : jars.isEmpty() ? List.<String>of() : Tools.files(Path.of(jars), ".jar")) {
        path.add(Path.of(jar).toUri().toURL());
      }
      ClassLoader loader = new URLClassLoader(path.toArray(URL[]::new));
      // groovy-contracts checks only where assertions are on.
      loader.setDefaultAssertionStatus(true);
      return loader;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
