package org.typedcontracts.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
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

/**
 * Times one operation of a workload, with Cofoja and with another checker in alternate iterations.
 * A shared machine changes its speed from second to second, and neighbours see the same machine.
 * Each thread has its own objects.
 */
@State(Scope.Thread)
public class CallBenchmark {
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

  /** Whether a bad call must be rejected. */
  @Param("true")
  public boolean checks;

  private LongUnaryOperator workload = LongUnaryOperator.identity();
  private LongUnaryOperator cofoja = LongUnaryOperator.identity();
  private boolean cofojasTurn;

  /** Not a constant, and too large for the cache of boxes. */
  private long amount = 200;

  /** Loads both checkers' workloads, and ages the JVM. */
  @Setup
  public void prepare() throws ReflectiveOperationException {
    cofoja = load(cofojaClasses, true);
    workload = load(classes, checks);
    // In a server, long-lived state is in the old generation, where writing a reference costs more.
    System.gc();
  }

  /** Cofoja has the first iteration, and every other one. */
  @Setup(Level.Iteration)
  public void takeTurns() {
    cofojasTurn = !cofojasTurn;
  }

  /** One operation. */
  @Benchmark
  public long call() {
    return cofojasTurn ? cofoja.applyAsLong(amount) : workload.applyAsLong(amount);
  }

  /** Proves that the checker is on or off as it should be, and uses many other types with it. */
  private LongUnaryOperator load(String directory, boolean rejects)
      throws ReflectiveOperationException {
    ClassLoader loader = LOADERS.computeIfAbsent(directory, CallBenchmark::loader);
    if (rejects(create(loader, type, LongUnaryOperator.class)) != rejects) {
      throw new IllegalStateException(
          type + " in " + directory + (rejects ? " accepts" : " rejects") + " a bad call");
    }
    if (loader.getResource("work/Other0.class") != null) {
      for (int number = 0; number < Builds.OTHERS; number++) {
        Runnable other = create(loader, "Other" + number, Runnable.class);
        IntStream.range(0, 300).forEach(call -> other.run());
      }
    }
    return create(loader, type, LongUnaryOperator.class);
  }

  @SuppressWarnings("checkstyle:UnusedLocalVariable") // Error Prone asks for that variable.
  private static boolean rejects(LongUnaryOperator workload) {
    try {
      var unused = workload.applyAsLong(-1);
      return false;
    } catch (AssertionError violation) {
      return true;
    }
  }

  private static <T> T create(ClassLoader loader, String name, Class<T> as)
      throws ReflectiveOperationException {
    return as.cast(loader.loadClass("work." + name).getConstructor().newInstance());
  }

  private static ClassLoader loader(String directory) {
    try {
      ClassLoader loader = new URLClassLoader(new URL[] {Path.of(directory).toUri().toURL()});
      loader.setDefaultAssertionStatus(
          true); // groovy-contracts checks only where assertions are on.
      return loader;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
