package org.typedcontracts.benchmarks;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** What a method costs the first time, when its clauses are loaded and its sites are linked. */
public final class FirstCalls {
  private static final String LINE = "%-10s %20s %22s %11s%n";
  private static final int JVMS = 5;

  private FirstCalls() {}

  /** Medians over new JVMs, which take turns. */
  static void print(Builds builds) throws IOException, InterruptedException {
    List<Builds.Checker> checkers =
        List.of(Builds.Checker.COFOJA, Builds.Checker.WOVEN, Builds.Checker.LINKED);
    double[][][] millis = new double[checkers.size()][2][JVMS];
    for (int jvm = 0; jvm < JVMS; jvm++) {
      for (int i = 0; i < checkers.size(); i++) {
        List<String> lines =
            Tools.java(
                    List.of(FirstCalls.class.getName(), builds.classes(checkers.get(i)).toString()))
                .lines()
                .toList();
        millis[i][0][jvm] = Double.parseDouble(lines.get(lines.size() - 2));
        millis[i][1][jvm] = Double.parseDouble(lines.get(lines.size() - 1));
      }
    }
    System.out.printf(
        "%n" + LINE, "checker", "first in a JVM, ms", "each later method, ms", "Cofoja = 1");
    for (int i = 0; i < checkers.size(); i++) {
      System.out.printf(
          LINE,
          checkers.get(i).name().toLowerCase(Locale.ROOT),
          Benchmarks.round(median(millis[i][0]), 0),
          Benchmarks.round(median(millis[i][1]), 2),
          Benchmarks.round(median(millis[i][1]) / median(millis[0][1]), 1));
    }
  }

  /**
   * Takes a directory of classes. Prints the time of all that comes first, and of a later first
   * call.
   */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {Path.of(args[0]).toUri().toURL()})) {
      double[] millis = new double[Builds.OTHERS];
      for (int number = 0; number < Builds.OTHERS; number++) {
        long start = System.nanoTime();
        Runnable other =
            (Runnable) loader.loadClass("work.Other" + number).getConstructor().newInstance();
        start = number == 0 ? start : System.nanoTime();
        other.run();
        millis[number] = (System.nanoTime() - start) / 1e6;
      }
      System.out.println(millis[0]);
      System.out.println(median(millis));
    }
  }

  static double median(double[] values) {
    return DoubleStream.of(values).sorted().toArray()[values.length / 2];
  }
}
