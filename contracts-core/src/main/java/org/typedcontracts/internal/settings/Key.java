package org.typedcontracts.internal.settings;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;

/** A setting: its name, its default and the values it takes. */
enum Key {
  ENABLED("enabled", "", "true", "false"),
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

  private static final Set<String> NO = Set.of("false", "off", "no", "none");
  private static final Set<String> YES = Set.of("true", "on", "yes");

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

  /** The key that a name starts with, whatever follows it. */
  static @Nullable Key find(String name) {
    String stem = fold(stem(name));
    return Stream.of(values()).filter(key -> fold(key.id).equals(stem)).findFirst().orElse(null);
  }

  /** A name without its package or class. */
  static String stem(String name) {
    int scope = name.indexOf('.', PREFIX.length());
    return scope < 0 ? name : name.substring(0, scope);
  }

  /** The package or class in a name, without a closing wildcard; empty if it means all. */
  static String scope(String name) {
    String scope =
        name.substring(stem(name).length()).replaceFirst("\\.+\\*+$", "").replaceFirst("^\\.", "");
    return scope.equalsIgnoreCase("root") ? "" : scope;
  }

  /** The one spelling of a value that the rest of the library sees. */
  String canonical(String name, String given) {
    String value = given.strip();
    if (this == SAMPLE) {
      return share(name, value);
    }
    // YAML reads a bare "off" as a boolean.
    if (NO.contains(fold(value)) && Set.of(ENABLED, POLICY, LEVEL, AUDIT).contains(this)) {
      return this == ENABLED ? "false" : this == AUDIT ? "" : "off";
    }
    if (YES.contains(fold(value)) && Set.of(ENABLED, LEVEL, AUDIT).contains(this)) {
      return this == ENABLED ? "true" : this == AUDIT ? usualDirectory() : "all";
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

  private static String usualDirectory() {
    return Stream.of("target", "build")
        .map(Path::of)
        .filter(Files::isDirectory)
        .findFirst()
        .orElse(Path.of(""))
        .resolve("contracts-audit")
        .toString();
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
    return text.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
  }
}
