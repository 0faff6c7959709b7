package org.typedcontracts.internal.settings;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.Warnings;

/** Warns once of each key that is no setting, and names the nearest that is. */
final class UnknownKeys {

  private UnknownKeys() {}

  static void warn(String name) {
    if (Warnings.isFirst(name)) {
      LoggerFactory.getLogger(Text.LOGGER)
          .warn(
              "Unknown setting {} is ignored. Did you mean {}?", Text.escape(name), nearest(name));
    }
  }

  private static String nearest(String name) {
    String folded = name.toLowerCase(Locale.ROOT);
    int scope = folded.indexOf('.', Key.PREFIX.length());
    String stem = scope < 0 ? folded : folded.substring(0, scope);
    return Collections.min(
            List.of(Key.values()), Comparator.comparingInt(key -> distance(stem, key.id)))
        .id;
  }

  /** Levenshtein's edit distance. */
  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
