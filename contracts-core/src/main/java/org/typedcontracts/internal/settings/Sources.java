package org.typedcontracts.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** Finds the settings among system properties and environment variables. */
public final class Sources {
  private static final String VARIABLE_PREFIX = "CONTRACTS_";

  private Sources() {}

  /** The name of every setting. */
  public static List<String> keys() {
    return Stream.of(Key.values()).map(key -> key.id).toList();
  }

  /** The one spelling of a setting's name; that of an unknown one stays. */
  public static String canonical(String name) {
    Key key = Key.find(name);
    String scope = Key.scope(name);
    return key == null || name.endsWith(".") ? name : key.id + (scope.isEmpty() ? "" : "." + scope);
  }

  /** The settings in both, unchecked. Properties come last, so they win. */
  static Map<String, String> read(Map<String, String> environment, Properties properties) {
    Map<String, String> found = new LinkedHashMap<>();
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      if (variable.getKey().startsWith(VARIABLE_PREFIX)) {
        found.put(keyOf(variable.getKey()), variable.getValue());
      }
    }
    for (String name : properties.stringPropertyNames()) {
      if (name.startsWith(Key.PREFIX)) {
        found.put(name, properties.getProperty(name, ""));
      }
    }
    return found;
  }

  /**
   * The key that a {@code CONTRACTS_*} variable stands for. A scope keeps its capitals, since the
   * variable has lost both the case and the dots of the name.
   */
  public static String keyOf(String variable) {
    // Spring Boot drops the hyphen of a key.
    String name =
        variable
            .substring(VARIABLE_PREFIX.length())
            .replaceFirst("^ON(?=VIOLATION|UNWOVEN)", "ON_");
    for (Key key : Key.values()) {
      if (key.takesScope() && name.startsWith(key.name() + "_")) {
        return key.id + "." + name.substring(key.name().length() + 1);
      }
    }
    return Key.PREFIX + name.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
