package org.typedcontracts.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The time and memory of processing and weaving, for ten times as many classes. */
final class BuildScaling {
  private static final String LINE = "%-15s %8s %9s %13s%n";

  private BuildScaling() {}

  static void print(Path root) throws IOException, InterruptedException {
    System.out.printf("%n" + LINE, "step", "classes", "seconds", "peak heap, MB");
    for (int count : List.of(100, 1000)) {
      Path sources = Tools.write(root.resolve("sources" + count), GeneratedSources.others(count));
      Files.copy(Builds.SOURCES.resolve("contracts/Account.java"), sources.resolve("Account.java"));
      Path classes = Files.createDirectories(root.resolve("classes" + count));
      measure("javac", count, Tools.compile(sources, classes));
      measure("ajc", count, Tools.weave(classes, root.resolve("woven" + count)));
      measure("linker", count, Tools.link(root.resolve("woven" + count)));
    }
  }

  private static void measure(String step, int count, List<String> tool)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    // With a small young generation, the peak is close to what the tool really holds.
    String output =
        Tools.java(
            Tools.concat(
                List.of("-XX:+UseSerialGC", "-Xms48m", "-Xmn16m", BuildScaling.class.getName()),
                tool));
    String peak = output.lines().reduce("", (earlier, later) -> later);
    System.out.printf(
        LINE, step, count, Benchmarks.round((System.nanoTime() - start) / 1e9, 1), peak);
  }

  /** Runs a tool's main class, and prints the peak heap when that ends the JVM. */
  public static void main(String[] args) throws ReflectiveOperationException {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println(peakHeap() >> 20)));
    Class.forName(args[0])
        .getMethod("main", String[].class)
        .invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
  }

  private static long peakHeap() {
    Stream<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream();
    return pools
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getPeakUsage().getUsed())
        .sum();
  }
}
