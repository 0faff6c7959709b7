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
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.typedcontracts.Policy;
import org.typedcontracts.benchmarks.Builds.Checker;

/** Runs every workload with every checker, each in a new JVM, and prints a line for each. */
public final class Benchmarks {
  private static final String LINE = "%-15s %-28s %9s %8s %10s %7s%n";

  private record Variant(String name, Checker checker, boolean checks, List<String> jvmOptions) {
    Variant(String name, Checker checker) {
      this(name, checker, checker != Checker.UNWOVEN, List.of());
    }

    /** Only Cofoja can say all that the workloads say. */
    boolean has(Workload workload) {
      return checker == Checker.UNWOVEN
          || checker == Checker.WOVEN
          || checker == Checker.COFOJA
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
    System.out.printf(LINE, "workload", "checker", "ns/call", "error", "Cofoja = 1", "B/call");
    for (Workload workload : Workload.all()) {
      double cofoja = Double.NaN;
      for (Variant variant : variants(args[0])) {
        if (variant.has(workload) && wanted.test(workload.name() + "/" + variant.name())) {
          RunResult result = time(workload, variant, builds.classes(variant.checker()));
          double nanos = result.getPrimaryResult().getScore() / workload.calls();
          cofoja = variant.checker() == Checker.COFOJA ? nanos : cofoja;
          double bytes =
              Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                  .getScore();
          System.out.printf(
              LINE,
              workload.name(),
              variant.name(),
              round(nanos, 1),
              round(result.getPrimaryResult().getScoreError() / workload.calls(), 1),
              round(nanos / cofoja, 2),
              round(bytes / workload.calls(), 0));
        }
      }
    }
    if (wanted.test("build")) {
      BuildScaling.print(root);
    }
  }

  private static List<Variant> variants(String agent) {
    List<Variant> variants =
        new ArrayList<>(
            List.of(
                new Variant("Cofoja", Checker.COFOJA),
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

  private static RunResult time(Workload workload, Variant variant, Path classes)
      throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(CallBenchmark.class.getName())
                .param("classes", classes.toString())
                .param("type", workload.type())
                .param("checks", String.valueOf(variant.checks()))
                .jvmArgs(
                    Tools.concat(
                            List.of("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"),
                            variant.jvmOptions())
                        .toArray(String[]::new))
                .threads(workload.threads())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                // The JIT competes with a second thread for the cores, and the peers' libraries are
                // large.
                .warmupIterations(
                    workload.threads() > 1
                            || variant.checker() == Checker.HIBERNATE
                            || variant.checker() == Checker.GROOVY
                        ? 25
                        : 8)
                .warmupTime(TimeValue.milliseconds(200))
                .measurementIterations(8)
                .measurementTime(TimeValue.milliseconds(100))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle();
  }

  static String round(double value, int digits) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + digits + "f", value);
  }
}
