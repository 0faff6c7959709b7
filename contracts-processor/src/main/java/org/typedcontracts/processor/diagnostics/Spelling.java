package org.typedcontracts.processor.diagnostics;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** Finds the name that a typo was meant to be. */
public final class Spelling {
  private Spelling() {}

  public static Optional<String> nearest(String typo, Collection<String> names) {
    int tolerance = Math.max(1, (typo.length() + 1) / 3);
    return names.stream()
        .filter(name -> !name.equals(typo) && distance(typo, name) <= tolerance)
        .min(Comparator.comparingInt(name -> distance(typo, name)));
  }

  /** Edit distance, in which swapping two neighbours is one step. */
  private static int distance(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1;
        cost[i][j] =
            Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }
}
