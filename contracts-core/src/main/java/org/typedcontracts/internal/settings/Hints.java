package org.typedcontracts.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.Warnings;

/** Warns once of a setting that can have no effect, and guesses what was meant if that is plain. */
final class Hints {
  /** The Maven plugin's options, which Surefire passes on. */
  private static final Set<String> OF_THE_BUILD = Set.of("contracts.skip", "contracts.weaving");

  private static final Map<String, Key> SYNONYMS =
      Map.of(
          "disabled",
          Key.ENABLED,
          "mode",
          Key.POLICY,
          "sampling",
          Key.SAMPLE,
          "sample-rate",
          Key.SAMPLE,
          "report",
          Key.AUDIT);

  private Hints() {}

  static void unknownKey(String name) {
    if (OF_THE_BUILD.contains(name) || !Warnings.isFirst(name)) {
      return;
    }
    Key key = Key.find(name);
    if (key != null && !key.takesScope()) {
      Log.warn(
          "The setting {} is ignored: {} takes nothing after it. Only contracts.level and contracts.on-violation take a package or class.",
          Text.escape(name),
          key.id);
      return;
    }
    String stem = Key.stem(name);
    String word = stem.substring(stem.indexOf('.') + 1).toLowerCase(Locale.ROOT);
    Optional<Key> meant =
        Optional.ofNullable(SYNONYMS.getOrDefault(word, key))
            .or(
                () ->
                    word.length() < 4
                        ? Optional.empty()
                        : typos(word)
                            .map(other -> Key.find(Key.PREFIX + other))
                            .filter(Objects::nonNull)
                            .findFirst());
    Log.warn(
        "Unknown setting {} is ignored.{}",
        Text.escape(name),
        question(meant.map(found -> found.id)));
  }

  /** A variable has lost the case and the dots of its scope, so that cannot be looked up. */
  static void checkScope(String name, String scope) {
    if (scope.equals(scope.toUpperCase(Locale.ROOT)) || exists(scope) || !Warnings.isFirst(name)) {
      return;
    }
    List<String> parts = List.of(scope.split("\\.", -1));
    int wrong = 0;
    while (exists(String.join(".", parts.subList(0, wrong + 1)))) {
      wrong++;
    }
    String before =
        parts.subList(0, wrong).stream().map(part -> part + ".").collect(Collectors.joining());
    String after = scope.substring(before.length() + parts.get(wrong).length());
    Optional<String> meant =
        typos(parts.get(wrong))
            .map(part -> before + part + after)
            .filter(Hints::exists)
            .findFirst();
    Log.warn(
        "The setting {} names no package or class that is on the class path.{}",
        Text.escape(name),
        question(meant));
  }

  private static String question(Optional<String> meant) {
    return meant.map(text -> " Did you mean " + Text.escape(text) + "?").orElse("");
  }

  private static boolean exists(String scope) {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
    String path = scope.replace('.', '/');
    String nested = path;
    for (int slash = path.length(); slash > 0; slash = nested.lastIndexOf('/')) {
      nested =
          slash < path.length()
              ? nested.substring(0, slash) + '$' + nested.substring(slash + 1)
              : path;
      if (loader.getResource(nested + ".class") != null) {
        return true;
      }
    }
    return (!scope.isEmpty()
            && !scope.endsWith(".")
            && !scope.contains("..")
            && loader.getResource(path) != null)
        || ModuleLayer.boot().modules().stream()
            .flatMap(module -> module.getPackages().stream())
            .anyMatch(known -> known.equals(scope) || known.startsWith(scope + "."));
  }

  /** The words that one slip of the hand turns into this one. */
  private static Stream<String> typos(String word) {
    List<String> near = new ArrayList<>(List.of(word.toLowerCase(Locale.ROOT)));
    for (int at = 0; at <= word.length() && word.length() < 40; at++) {
      String head = word.substring(0, at);
      String tail = word.substring(Math.min(at + 1, word.length()));
      near.add(head + tail);
      near.add(
          head + word.substring(at, word.length() - tail.length()).toUpperCase(Locale.ROOT) + tail);
      if (!tail.isEmpty()) {
        near.add(head + tail.charAt(0) + word.charAt(at) + tail.substring(1));
      }
      for (char letter = 'a'; letter <= 'z'; letter++) {
        near.add(head + letter + tail);
        near.add(head + letter + word.substring(at));
      }
    }
    return near.stream().distinct();
  }
}
