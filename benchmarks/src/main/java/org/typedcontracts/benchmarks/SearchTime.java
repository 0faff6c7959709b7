package org.typedcontracts.benchmarks;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.typedcontracts.search.Substitution;

/**
 * How long a default search of a small class takes when it finds nothing, and so makes every call.
 */
public final class SearchTime {
  private static final int JVMS = 5;

  private SearchTime() {}

  static void print(Builds builds) throws IOException, InterruptedException {
    double[][] seconds = new double[2][JVMS];
    for (int jvm = 0; jvm < JVMS; jvm++) {
      List<String> lines =
          Tools.java(
                  List.of(
                      SearchTime.class.getName(), builds.classes(Builds.Checker.LINKED).toString()))
              .lines()
              .toList();
      seconds[0][jvm] = Double.parseDouble(lines.get(lines.size() - 2));
      seconds[1][jvm] = Double.parseDouble(lines.get(lines.size() - 1));
    }
    System.out.printf(
        Locale.ROOT,
        "%nA default search: %.2f s as the first in a JVM, %.2f s as the second%n",
        FirstCalls.median(seconds[0]),
        FirstCalls.median(seconds[1]));
  }

  /** Takes the directory of the workloads' classes, and prints the seconds of two searches. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {Path.of(args[0]).toUri().toURL()})) {
      for (int seed = 0; seed < 2; seed++) {
        long start = System.nanoTime();
        Substitution.of(loader.loadClass("work.Savings")).seed(seed).check();
        System.out.println((System.nanoTime() - start) / 1e9);
      }
    }
  }
}
