package org.typedcontracts.internal.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;

/** A setting: its name, its default and the values it takes. */
enum Key {
  POLICY(
      "policy",
      "client-conforming",
      "client-conforming",
      "eiffel",
      "jml",
      "client-aware",
      "methods-rule",
      "off",
      "s-PRE",
      "s-POST",
      "g-POST"),
  PRE("pre", "", "cl-PRE", "s-PRE"),
  POST("post", "", "cl-POST", "s-POST", "g-POST"),
  UNSAFE("unsafe", "reject", "reject", "execute", "redirect", "frame"),
  LEVEL("level", "all", "all", "pre", "off"),
  ON_VIOLATION("on-violation", "throw", "throw", "log"),
  SAMPLE("sample", "1"),
  VALUES("values", "show", "show", "hide"),
  AUDIT("audit", ""),
  /** Only contracts-spring acts on it. */
  ON_UNWOVEN("on-unwoven", "", "fail", "warn");

  static final String PREFIX = "contracts.";

  final String id;
  final String defaultValue;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> choices;

  Key(String id, String defaultValue, String... choices) {
    this.id = PREFIX + id;
    this.defaultValue = defaultValue;
    this.choices = List.of(choices);
  }

  /** Whether a package or class may follow the key. */
  boolean takesScope() {
    return this == LEVEL || this == ON_VIOLATION;
  }

  /** The key that {@code name} spells, with or without a scope. */
  static @Nullable Key find(String name) {
    String folded = fold(name);
    for (Key key : values()) {
      boolean scoped = key.takesScope() && folded.startsWith(key.id + ".") && !name.endsWith(".");
      if (scoped || folded.equals(key.id)) {
        return key;
      }
    }
    return null;
  }

  /** The one spelling of a value that the rest of the library sees. */
  String canonical(String name, String given) {
    String value = given.strip();
    if (this == SAMPLE) {
      return share(name, value);
    }
    if (this == AUDIT) {
      return directory(name, value);
    }
    for (String choice : choices) {
      if (fold(choice).equals(fold(value))) {
        return this == POLICY ? policyNamed(choice) : choice;
      }
    }
    throw bad(name, value, "one of: " + String.join(", ", choices));
  }

  private static String policyNamed(String choice) {
    return switch (choice) {
      case "s-PRE", "s-POST" -> "eiffel";
      case "g-POST" -> "jml";
      default -> choice;
    };
  }

  private static String share(String name, String value) {
    if (!value.matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)?") || Double.parseDouble(value) > 1) {
      throw bad(name, value, "a number from 0 to 1, such as 0.25");
    }
    return value;
  }

  private static String directory(String name, String value) {
    try {
      return Path.of(value).toString();
    } catch (InvalidPathException e) {
      throw bad(name, value, "the path of a directory (" + e.getReason() + ")");
    }
  }

  private static IllegalArgumentException bad(String name, String value, String expected) {
    return new IllegalArgumentException(
        "Bad value \""
            + Text.escape(value)
            + "\" for "
            + Text.escape(name)
            + ". Use "
            + expected
            + ".");
  }

  private static String fold(String text) {
    return text.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
