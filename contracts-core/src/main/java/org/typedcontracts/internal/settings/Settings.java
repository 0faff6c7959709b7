package org.typedcontracts.internal.settings;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Policy;

/** One checked, immutable set of all settings. */
public final class Settings {
  /** Those that hold when nothing is set. */
  public static final Settings DEFAULTS = new Settings(new TreeMap<>());

  private final SortedMap<String, String> values;

  /** Whether any setting names a package or class. */
  private final boolean hasScopes;

  /** The rules of all classes, if none does. Two threads may each make them. */
  private @Nullable Rules common;

  private Settings(SortedMap<String, String> given) {
    for (Key key : Key.values()) {
      if (!key.defaultValue.isEmpty()) {
        given.putIfAbsent(key.id, key.defaultValue);
      }
    }
    values = Collections.unmodifiableSortedMap(given);
    boolean scoped = false;
    for (String name : given.keySet()) {
      scoped |= !Key.stem(name).equals(name);
    }
    hasScopes = scoped;
  }

  /** The changes that select a policy whole. */
  public static Map<String, String> selecting(Policy policy) {
    return Map.of(Key.POLICY.id, policy.toString(), Key.PRE.id, "", Key.POST.id, "");
  }

  /** These settings with changes; a blank value restores the default. */
  public Settings with(Map<String, String> changes) {
    SortedMap<String, String> changed = new TreeMap<>(values);
    for (Map.Entry<String, String> change : changes.entrySet()) {
      String name = change.getKey().strip();
      Key key = Key.find(name);
      String scope = Key.scope(name);
      if (key == null || name.endsWith(".") || (!scope.isEmpty() && !key.takesScope())) {
        Hints.unknownKey(name);
        continue;
      }
      String id = Sources.canonical(name);
      String value = change.getValue().isBlank() ? "" : key.canonical(name, change.getValue());
      if (value.isEmpty()) {
        changed.remove(id);
      } else if (changed.put(id, value) == null && !scope.isEmpty()) {
        Hints.checkScope(id, scope);
      }
    }
    return new Settings(changed);
  }

  /** Every setting that has a value, by key. */
  public Map<String, String> values() {
    return values;
  }

  /** The value of {@code contracts.policy}. */
  public Policy policy() {
    return constant(Policy.class, value(Key.POLICY));
  }

  /** The policy, or its halves where one was replaced. */
  public String policyName() {
    boolean whole = entry() == EntryRule.of(policy()) && exit() == ExitRule.of(policy());
    return whole ? policy().toString() : entry() + " with " + exit();
  }

  /** Whether no class at all is checked or audited. */
  public boolean isOff() {
    boolean noRule = entry() == EntryRule.NONE && exit() == ExitRule.NONE && !audits();
    boolean anyLevel = false;
    for (Map.Entry<String, String> setting : values.entrySet()) {
      anyLevel |= setting.getKey().startsWith(Key.LEVEL.id) && !setting.getValue().equals("off");
    }
    return noRule || !anyLevel || !isEnabled();
  }

  /** Whether {@code contracts.audit} is set. */
  public boolean audits() {
    return !value(Key.AUDIT).isEmpty() && isEnabled();
  }

  private boolean isEnabled() {
    return !value(Key.ENABLED).equals("false");
  }

  /** What applies to receivers of one class. */
  public Rules rulesFor(Class<?> server) {
    if (hasScopes) {
      return rulesFor(scopeOf(server));
    }
    Rules known = common != null ? common : rulesFor("");
    common = known;
    return known;
  }

  private Rules rulesFor(String name) {
    String level = scoped(Key.LEVEL, name);
    if (level.equals("off") || isOff()) {
      return Rules.OFF;
    }
    String audit = value(Key.AUDIT);
    return new Rules(
        policyName(),
        entry(),
        level.equals("pre") ? ExitRule.NONE : exit(),
        level.equals("pre"),
        constant(Unsafe.class, value(Key.UNSAFE)),
        scoped(Key.ON_VIOLATION, name).equals("log"),
        Double.parseDouble(value(Key.SAMPLE)),
        value(Key.VALUES).equals("show"),
        audit.isEmpty() ? null : Path.of(audit));
  }

  /** The JDK makes up a proxy's name and package, so its first interface stands for it. */
  private static String scopeOf(Class<?> server) {
    boolean proxy = Proxy.isProxyClass(server) && server.getInterfaces().length > 0;
    return (proxy ? server.getInterfaces()[0] : server).getName();
  }

  private EntryRule entry() {
    return labelled(EntryRule.values(), value(Key.PRE), EntryRule.of(policy()));
  }

  private ExitRule exit() {
    return labelled(ExitRule.values(), value(Key.POST), ExitRule.of(policy()));
  }

  private String value(Key key) {
    return values.getOrDefault(key.id, "");
  }

  /** The value for the longest scope around a class. A property beats the equal variable. */
  private String scoped(Key key, String className) {
    for (int end = className.length(); end > 0; end--) {
      if (end == className.length()
          || className.charAt(end) == '.'
          || className.charAt(end) == '$') {
        String scope = className.substring(0, end);
        String dotted = scope.replace('$', '.');
        for (String spelling :
            List.of(scope, dotted, dotted.replace('.', '_').toUpperCase(Locale.ROOT))) {
          String value = values.get(key.id + "." + spelling);
          if (value != null) {
            return value;
          }
        }
      }
    }
    return value(key);
  }

  private static <T> T labelled(T[] candidates, String label, T otherwise) {
    for (T candidate : candidates) {
      if (candidate.toString().equals(label)) {
        return candidate;
      }
    }
    return otherwise;
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String value) {
    return Enum.valueOf(type, value.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
