package org.typedcontracts.internal.report;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps what is named like a secret out of messages, logs and reports. */
final class Secrets {
  static final String MASK = "<hidden>";

  private static final String WORDS = "(?i:password|passwd|passphrase|secret|token|credential)";
  private static final Pattern NAME = Pattern.compile(WORDS);
  private static final Pattern SIZE = Pattern.compile(".*\\.(length|length\\(\\)|size\\(\\))");

  /** As in the text of a record. A secret may hold any separator, so all after it goes too. */
  private static final Pattern ASSIGNED =
      Pattern.compile("(?s)(" + WORDS + "\\w*\"?\\s*[=:]\\s*).+");

  private Secrets() {}

  static boolean areNamedIn(String text) {
    return NAME.matcher(text).find();
  }

  /**
   * Whether a part's value must be masked. Its absence, its size and a truth about it give little
   * away.
   */
  static boolean hide(String part, @Nullable Object value) {
    return isTelling(value) && areNamedIn(part) && !SIZE.matcher(part).matches();
  }

  /** Whether the text of a value could show a secret. */
  static boolean isTelling(@Nullable Object value) {
    return value != null
        && !(value instanceof Boolean)
        && !(value instanceof char[])
        && !(value instanceof byte[]);
  }

  /** What a {@code toString()} has given, up to its first secret. */
  static String scrub(String text) {
    return ASSIGNED.matcher(text).replaceFirst("$1" + MASK);
  }
}
