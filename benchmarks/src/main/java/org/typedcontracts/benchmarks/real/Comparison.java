package org.typedcontracts.benchmarks.real;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Sets the runs of a library's variants against the unwoven ones and Cofoja's. */
record Comparison(Map<Variant, List<Run>> runs) {
  private static final String LINE = "%-22s %-9s %10s %16s %12s %11s%n";
  private static final int EXAMPLES = 5;

  void printTimes() {
    System.out.printf(LINE, "measure", "variant", "median", "range", "unwoven = 1", "Cofoja = 1");
    for (String measure : baseline().times().keySet()) {
      for (Variant variant : runs.keySet()) {
        double[] times = sortedTimes(variant, measure);
        System.out.printf(
            LINE,
            measure,
            variant.label(),
            round(median(times)),
            round(times[0]) + "-" + round(times[times.length - 1]),
            ratio(times, Variant.UNWOVEN, measure),
            ratio(times, Variant.COFOJA, measure));
      }
    }
  }

  /** Returns whether every variant but Cofoja had the results of the first unwoven run. */
  boolean printResults() {
    Collection<String> outcomes = baseline().results().values();
    System.out.printf(
        "%d results, of which %d are failures in the unwoven code too%n",
        outcomes.size(), outcomes.stream().filter(each -> each.startsWith("failed")).count());
    boolean same = true;
    for (Map.Entry<Variant, List<Run>> variant : runs.entrySet()) {
      List<String> differing =
          variant.getValue().stream()
              .flatMap(run -> run.differencesFrom(baseline()).stream())
              .distinct()
              .toList();
      if (variant.getKey().hasJdkContracts()) {
        System.out.printf(
            "%s: deviations in %s%n",
            variant.getKey().label(), variant.getValue().get(0).deviants());
      }
      if (!differing.isEmpty() || variant.getKey() == Variant.COFOJA) {
        System.out.printf("%s: %d results differ%n", variant.getKey().label(), differing.size());
      }
      if (!differing.isEmpty() && variant.getKey() != Variant.COFOJA) {
        differing.stream().limit(EXAMPLES).forEach(name -> System.out.println("  " + name));
        same = false;
      }
    }
    return same;
  }

  private Run baseline() {
    return Objects.requireNonNull(runs.get(Variant.UNWOVEN)).get(0);
  }

  private String ratio(double[] times, Variant other, String measure) {
    return runs.containsKey(other)
        ? round(median(times) / median(sortedTimes(other, measure)))
        : "-";
  }

  private double[] sortedTimes(Variant variant, String measure) {
    return Objects.requireNonNull(runs.get(variant)).stream()
        .mapToDouble(run -> Objects.requireNonNull(run.times().get(measure)))
        .sorted()
        .toArray();
  }

  private static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static String round(double value) {
    return String.format(Locale.ROOT, value < 100 ? "%.2f" : "%.0f", value);
  }
}
