package org.typedcontracts.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.typedcontracts.Policy;
import org.typedcontracts.benchmarks.Builds.Checker;

/** Runs every workload with every checker, each in new JVMs, and prints a line for each. */
public final class Benchmarks {
  private static final String LINE = "%-15s %-26s %10s %12s %8s %10s %7s%n";

  /** The JIT's choices differ from one JVM to the next. */
  private static final int FORKS = 3;

  private static final int PAIRS_PER_FORK = 7;
  private static final int PAIRS = FORKS * PAIRS_PER_FORK;

  /** Inlined into one loop, the two checkers would share one budget for inlining. */
  private static final List<String> JVM_OPTIONS =
      List.of(
          "-Xms512m",
          "-Xmx512m",
          "-XX:+AlwaysPreTouch",
          "-XX:CompileCommand=quiet",
          "-XX:CompileCommand=dontinline,work.*::applyAsLong");

  private record Variant(String name, Checker checker, boolean checks, List<String> jvmOptions) {
    Variant(String name, Checker checker) {
      this(name, checker, checker != Checker.UNWOVEN, List.of());
    }

    /** Of the peers, only Cofoja can say all that the workloads say. */
    boolean has(Workload workload) {
      return checker == Checker.UNWOVEN
          || checker == Checker.WOVEN
          || Set.of("interface", "precondition").contains(workload.name());
    }
  }

  private Benchmarks() {}

  /**
   * Takes the agent's jar, and a pattern to find in {@code workload/checker}, or in {@code build}.
   */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    Predicate<String> wanted = Pattern.compile(args[1]).asPredicate();
    Path root = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "run");
    Builds builds = new Builds(root);
    System.out.printf(
        LINE, "workload", "checker", "Cofoja = 1", "middle half", "ns/call", "Cofoja ns", "B/call");
    for (Workload workload : Workload.all()) {
      for (Variant variant : variants(args[0])) {
        if (variant.has(workload) && wanted.test(workload.name() + "/" + variant.name())) {
          print(workload, variant, time(workload, variant, builds));
        }
      }
    }
    if (wanted.test("build")) {
      BuildScaling.print(root);
    }
  }

  /** Medians over the pairs of iterations. */
  private static void print(Workload workload, Variant variant, RunResult result) {
    List<IterationResult> iterations =
        List.copyOf(result.getAggregatedResult().getIterationResults());
    IntToDoubleFunction cofoja =
        pair -> iterations.get(2 * pair).getPrimaryResult().getScore() / workload.calls();
    IntToDoubleFunction nanos =
        pair -> iterations.get(2 * pair + 1).getPrimaryResult().getScore() / workload.calls();
    IntToDoubleFunction ratio = pair -> nanos.applyAsDouble(pair) / cofoja.applyAsDouble(pair);
    IntToDoubleFunction bytes =
        pair ->
            Objects.requireNonNull(
                        iterations
                            .get(2 * pair + 1)
                            .getSecondaryResults()
                            .get("gc.alloc.rate.norm"))
                    .getScore()
                / workload.calls();
    System.out.printf(
        LINE,
        workload.name(),
        variant.name(),
        round(quartile(2, ratio), 2),
        round(quartile(1, ratio), 2) + "-" + round(quartile(3, ratio), 2),
        round(quartile(2, nanos), 1),
        round(quartile(2, cofoja), 1),
        round(quartile(2, bytes), 0));
  }

  private static double quartile(int which, IntToDoubleFunction byPair) {
    return IntStream.range(0, PAIRS)
        .mapToDouble(byPair)
        .sorted()
        .toArray()[which * (PAIRS - 1) / 4];
  }

  private static List<Variant> variants(String agent) {
    List<Variant> variants =
        new ArrayList<>(
            List.of(
                new Variant("unwoven", Checker.UNWOVEN),
                new Variant("hand-written ifs", Checker.IFS),
                new Variant("Hibernate Validator", Checker.HIBERNATE),
                new Variant("groovy-contracts", Checker.GROOVY)));
    for (Policy policy : Policy.values()) {
      String setting = "-Dcontracts.policy=" + policy;
      variants.add(
          new Variant(policy + ", ajc", Checker.WOVEN, policy != Policy.OFF, List.of(setting)));
      variants.add(
          new Variant(
              policy + ", agent",
              Checker.UNWOVEN,
              policy != Policy.OFF,
              List.of(setting, "-javaagent:" + agent)));
    }
    return variants;
  }

  private static RunResult time(Workload workload, Variant variant, Builds builds)
      throws IOException, InterruptedException, RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(CallBenchmark.class.getName())
                .param("classes", builds.classes(variant.checker()).toString())
                .param("cofojaClasses", builds.classes(Checker.COFOJA).toString())
                .param("type", workload.type())
                .param("checks", String.valueOf(variant.checks()))
                .jvmArgs(Tools.concat(JVM_OPTIONS, variant.jvmOptions()).toArray(String[]::new))
                .threads(workload.threads())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(FORKS)
                // The JIT competes with a second thread for the cores, and the peers' libraries are
                // large.
                .warmupIterations(
                    workload.threads() > 1
                            || variant.checker() == Checker.HIBERNATE
                            || variant.checker() == Checker.GROOVY
                        ? 50
                        : 16)
                .warmupTime(TimeValue.milliseconds(120))
                .measurementIterations(2 * PAIRS_PER_FORK)
                .measurementTime(TimeValue.milliseconds(30))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle();
  }

  static String round(double value, int digits) {
    return String.format(Locale.ROOT, "%." + digits + "f", value);
  }
}
