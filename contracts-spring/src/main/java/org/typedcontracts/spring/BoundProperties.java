package org.typedcontracts.spring;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.typedcontracts.internal.settings.Sources;

/**
 * Collects the {@code contracts.*} properties of an environment under the core's names. Boot's
 * binder cannot do it all: it drops the letter case and the {@code $} of class names.
 */
final class BoundProperties {

  /** The key, then any scope; brackets are Boot's way to keep a map key as it is written. */
  private static final Pattern NAME =
      Pattern.compile("(?i)(contracts\\.[^.\\[]+)(?:\\.?\\[(.+)]|\\.(.+))?");

  private final ConfigurableEnvironment environment;
  private final Map<String, String> found = new LinkedHashMap<>();

  private BoundProperties(ConfigurableEnvironment environment) {
    this.environment = environment;
  }

  /** Each setting with its value from the source of the highest precedence, unchecked. */
  static Map<String, String> of(ConfigurableEnvironment environment) {
    BoundProperties properties = new BoundProperties(environment);
    for (PropertySource<?> source : environment.getPropertySources()) {
      // Null for the source through which Boot shows all the others.
      ConfigurationPropertySource bound = ConfigurationPropertySource.from(source);
      if (bound != null) {
        properties.addPlainKeys(bound);
      }
      properties.addListedKeys(source);
    }
    return properties.found;
  }

  /** Boot's own look-up knows relaxed names, variable prefixes and sources that list nothing. */
  private void addPlainKeys(ConfigurationPropertySource source) {
    for (String key : Sources.keys()) {
      ConfigurationProperty property =
          source.getConfigurationProperty(ConfigurationPropertyName.of(key));
      if (property != null) {
        add(key, property.getValue());
      }
    }
  }

  /** Scoped keys, and unknown ones for the core to warn of. */
  private void addListedKeys(PropertySource<?> source) {
    if (source instanceof CompositePropertySource composite) {
      composite.getPropertySources().forEach(this::addListedKeys);
    } else if (source instanceof EnumerablePropertySource<?> listing) {
      for (String name : listing.getPropertyNames()) {
        boolean variable =
            source instanceof SystemEnvironmentPropertySource && name.startsWith("CONTRACTS_");
        Matcher parts = NAME.matcher(variable ? Sources.keyOf(name) : name);
        if (parts.matches()) {
          addListed(parts, source.getProperty(name));
        }
      }
    }
  }

  private void addListed(Matcher name, @Nullable Object value) {
    String scope = name.group(2) != null ? name.group(2) : name.group(3);
    String key = Sources.canonical(name.group(1));
    if (scope == null) {
      add(key, value);
    } else {
      String id = Sources.canonical(key + "." + scope);
      // The core would let this spelling beat the variable that outranks it.
      if (!found.containsKey(
          key + asInVariable(id.substring(key.length())).replaceFirst("_", "."))) {
        add(id, value);
      }
    }
  }

  private void add(String key, @Nullable Object value) {
    if (value != null && !found.containsKey(key)) {
      found.put(key, text(key, value.toString()));
    }
  }

  private String text(String key, String value) {
    if (key.equals("contracts.audit")) {
      // Every other setting rejects a placeholder that is left over; here it would be a directory.
      return environment.resolveRequiredPlaceholders(value);
    }
    return environment.resolvePlaceholders(value);
  }

  private static String asInVariable(String scope) {
    return scope.replace('.', '_').replace('$', '_').toUpperCase(Locale.ROOT);
  }
}
