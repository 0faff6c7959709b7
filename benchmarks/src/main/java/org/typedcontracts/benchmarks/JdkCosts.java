package org.typedcontracts.benchmarks;

import java.io.File;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.typedcontracts.benchmarks.jdk.CollectionCalls;

/** Times {@link CollectionCalls} with and without contracts-jdk, in JVMs that take turns. */
final class JdkCosts {
  private static final String LINE = "%-15s %12s %12s %12s%n";
  private static final String CLASS_PATH = "java.class.path";
  private static final int PAIRS = 3;

  private JdkCosts() {}

  static void print(String agent, String contracts) throws RunnerException {
    System.out.printf("%n" + LINE, "contracts-jdk", "unwoven ns", "woven ns", "unwoven = 1");
    // JMH gives its forks this path, and no other workload may see these contracts.
    System.setProperty(CLASS_PATH, Tools.CLASS_PATH + File.pathSeparator + contracts);
    try {
      for (String call : List.of("arrayListGet", "hashMapGet", "ownListGet")) {
        double[][] nanos = new double[2][PAIRS];
        for (int pair = 0; pair < PAIRS; pair++) {
          nanos[0][pair] = time(call, "-Dchecked=false");
          nanos[1][pair] =
              time(
                  call,
                  "-Dchecked=true",
                  "-javaagent:" + agent + "=" + CollectionCalls.class.getPackageName());
        }
        double plain = FirstCalls.median(nanos[0]);
        double woven = FirstCalls.median(nanos[1]);
        System.out.printf(
            LINE,
            call,
            Benchmarks.round(plain, 1),
            Benchmarks.round(woven, 1),
            Benchmarks.round(woven / plain, 2));
      }
    } finally {
      System.setProperty(CLASS_PATH, Tools.CLASS_PATH);
    }
  }

  private static double time(String call, String... options) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(CollectionCalls.class.getName() + "." + call)
                .jvmArgs(options)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(6)
                .warmupTime(TimeValue.milliseconds(150))
                .measurementIterations(4)
                .measurementTime(TimeValue.milliseconds(80))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
