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
import java.util.stream.Collectors;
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
import org.typedcontracts.benchmarks.real.RealLibraries;

/** Runs every workload with every checker, each in new JVMs, and prints a line for each. */
public final class Benchmarks {
  private static final String LINE = "%-15s %-20s %-18s %10s %12s %8s %10s %7s%n";

  /** Inlined into one loop, the two checkers would share one budget for inlining. */
  private static final List<String> JVM_OPTIONS =
      List.of(
          "-Xms512m",
          "-Xmx512m",
          "-XX:+AlwaysPreTouch",
          "-XX:CompileCommand=quiet",
          "-XX:CompileCommand=dontinline,work.*::applyAsLong");

  private static final List<Policy> DEFAULT = List.of(Policy.CLIENT_CONFORMING);

  /**
   * One way to check.
   *
   * @param forks how many JVMs, since the JIT's choices differ from one to the next
   * @param everywhere whether it runs all workloads; of the peers only Cofoja can say them all
   */
  private record Variant(
      String name,
      Checker checker,
      List<Policy> policies,
      int forks,
      boolean everywhere,
      String jdk,
      List<String> jvmOptions) {
    Variant(String name, Checker checker, List<Policy> policies, int forks, boolean everywhere) {
      this(name, checker, policies, forks, everywhere, System.getProperty("java.home"), List.of());
    }

    boolean has(Workload workload) {
      return everywhere || Set.of("interface", "precondition").contains(workload.name());
    }
  }

  private Benchmarks() {}

  /**
   * Takes the agent's jar; a pattern to find in {@code workload/checker}, {@code first}, {@code
   * search}, {@code jdk}, {@code build} or {@code real/library}; and the jar of contracts-jdk.
   */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    Predicate<String> wanted = Pattern.compile(args[1]).asPredicate();
    Path root = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "run");
    Builds builds = new Builds(root);
    System.out.printf(
        LINE,
        "workload",
        "checker",
        "policy",
        "Cofoja = 1",
        "middle half",
        "ns/call",
        "Cofoja ns",
        "B/call");
    for (Workload workload : Workload.all()) {
      for (Variant variant : variants(args[0])) {
        if (variant.has(workload) && wanted.test(workload.name() + "/" + variant.name())) {
          RunResult result = time(workload, variant, builds);
          for (int phase = 0; phase < variant.policies().size(); phase++) {
            print(workload, variant, phase, result);
          }
        }
      }
    }
    if (wanted.test("first")) {
      FirstCalls.print(builds);
    }
    if (wanted.test("search")) {
      SearchTime.print(builds);
    }
    if (wanted.test("jdk")) {
      JdkCosts.print(args[0], args[2]);
    }
    if (wanted.test("build")) {
      BuildScaling.print(root);
    }
    RealLibraries.print(wanted);
  }

  /** Medians over the pairs of iterations. */
  private static void print(Workload workload, Variant variant, int phase, RunResult result) {
    List<IterationResult> all = List.copyOf(result.getAggregatedResult().getIterationResults());
    List<IterationResult> pairs = new ArrayList<>();
    for (int fork = 0; fork < variant.forks(); fork++) {
      int end = (fork * variant.policies().size() + phase + 1) * CallBenchmark.PHASE;
      pairs.addAll(all.subList(end - 2 * CallBenchmark.PAIRS, end));
    }
    int count = pairs.size() / 2;
    IntToDoubleFunction cofoja =
        pair -> pairs.get(2 * pair).getPrimaryResult().getScore() / workload.calls();
    IntToDoubleFunction nanos =
        pair -> pairs.get(2 * pair + 1).getPrimaryResult().getScore() / workload.calls();
    IntToDoubleFunction ratio = pair -> nanos.applyAsDouble(pair) / cofoja.applyAsDouble(pair);
    IntToDoubleFunction bytes =
        pair ->
            Objects.requireNonNull(
                        pairs.get(2 * pair + 1).getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore()
                / workload.calls();
    boolean ours =
        Set.of(Checker.WOVEN, Checker.LINKED).contains(variant.checker())
            || !variant.jvmOptions().isEmpty();
    System.out.printf(
        LINE,
        workload.name(),
        variant.name(),
        ours ? variant.policies().get(phase) : "",
        round(quartile(2, count, ratio), 2),
        round(quartile(1, count, ratio), 2) + "-" + round(quartile(3, count, ratio), 2),
        round(quartile(2, count, nanos), 1),
        round(quartile(2, count, cofoja), 1),
        round(quartile(2, count, bytes), 0));
  }

  private static double quartile(int which, int pairs, IntToDoubleFunction byPair) {
    return IntStream.range(0, pairs)
        .mapToDouble(byPair)
        .sorted()
        .toArray()[which * (pairs - 1) / 4];
  }

  private static List<Variant> variants(String agent) {
    String own = System.getProperty("java.home");
    List<Variant> variants =
        new ArrayList<>(
            List.of(
                new Variant("linked", Checker.LINKED, List.of(Policy.values()), 2, true),
                new Variant("unwoven", Checker.UNWOVEN, List.of(Policy.OFF), 1, true),
                new Variant("unlinked", Checker.WOVEN, DEFAULT, 1, true),
                new Variant(
                    "agent",
                    Checker.UNWOVEN,
                    DEFAULT,
                    3,
                    false,
                    own,
                    List.of("-javaagent:" + agent)),
                new Variant("hand-written ifs", Checker.IFS, DEFAULT, 1, false),
                new Variant("Hibernate Validator", Checker.HIBERNATE, DEFAULT, 1, false),
                new Variant("groovy-contracts", Checker.GROOVY, DEFAULT, 1, false)));
    String jdk25 = System.getenv("JDK25_HOME");
    if (jdk25 != null) {
      variants.add(
          1, new Variant("linked on JDK 25", Checker.LINKED, DEFAULT, 1, true, jdk25, List.of()));
    }
    return variants;
  }

  private static RunResult time(Workload workload, Variant variant, Builds builds)
      throws IOException, InterruptedException, RunnerException {
    // The JIT competes with a second thread for the cores, and the peers' libraries are large.
    boolean slow =
        workload.threads() > 1
            || workload.mocking()
            || workload.type().equals("Proxied")
            || Set.of(Checker.HIBERNATE, Checker.GROOVY).contains(variant.checker());
    int warmUp = slow ? 40 : 12;
    return new Runner(
            new OptionsBuilder()
                .include(CallBenchmark.class.getName())
                .param("classes", builds.classes(variant.checker()).toString())
                .param("cofojaClasses", builds.classes(Checker.COFOJA).toString())
                .param("type", workload.type())
                .param(
                    "policies",
                    variant.policies().stream().map(Policy::name).collect(Collectors.joining(" ")))
                .param(
                    "mockito",
                    workload.mocking()
                        ? Path.of("target", "mockito").toAbsolutePath().toString()
                        : "")
                .param("warmUp", String.valueOf(warmUp))
                .jvm(Path.of(variant.jdk(), "bin", "java").toString())
                .jvmArgs(Tools.concat(JVM_OPTIONS, variant.jvmOptions()).toArray(String[]::new))
                .threads(workload.threads())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(variant.forks())
                .warmupIterations(warmUp)
                .warmupTime(TimeValue.milliseconds(120))
                .measurementIterations(variant.policies().size() * CallBenchmark.PHASE)
                .measurementTime(TimeValue.milliseconds(40))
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
