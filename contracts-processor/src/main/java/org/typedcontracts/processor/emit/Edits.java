package org.typedcontracts.processor.emit;

import java.util.HashMap;
import java.util.Map;

/** Changes to a text by position. Inner parts are edited first, so later wrappers go outside. */
final class Edits {
  private record Replacement(int end, String text) {}

  private final String source;
  private final Map<Integer, String> openers = new HashMap<>();
  private final Map<Integer, String> closers = new HashMap<>();
  private final Map<Integer, Replacement> replacements = new HashMap<>();

  Edits(String source) {
    this.source = source;
  }

  void replace(int start, int end, String text) {
    replacements.put(start, new Replacement(end, text));
  }

  void wrap(int start, int end, String opener, String closer) {
    openers.merge(start, opener, (inner, outer) -> outer + inner);
    closers.merge(end, closer, String::concat);
  }

  String apply(int start, int end) {
    StringBuilder out = new StringBuilder();
    int at = start;
    while (at < end) {
      out.append(openers.getOrDefault(at, ""));
      Replacement replacement = replacements.get(at);
      if (replacement == null) {
        out.append(source.charAt(at++));
      } else {
        out.append(replacement.text());
        at = replacement.end();
      }
      out.append(closers.getOrDefault(at, ""));
    }
    return out.toString();
  }
}
