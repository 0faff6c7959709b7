package org.typedcontracts.internal.settings;

import java.lang.invoke.SwitchPoint;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The settings of all threads. They are read on first use and not by a static initializer, so that
 * a bad value gives its message every time.
 */
public final class GlobalSettings {
  private static volatile @Nullable Epoch current;

  /** How many scopes have switched checking on for one thread. */
  private static int scopes;

  private GlobalSettings() {}

  /** The settings in force. */
  public static Settings get() {
    return epoch().settings();
  }

  /** The epoch that has not ended yet. */
  public static Epoch epoch() {
    Epoch epoch = current;
    return epoch != null ? epoch : load();
  }

  /** Counts a scope that checks as opened (1) or closed (-1). */
  public static synchronized void countScope(int change) {
    scopes += change;
    Epoch epoch = epoch();
    if (epoch.off() != isOff(epoch.settings())) {
      install(epoch.settings());
    }
  }

  /** Applies changes to the settings in force. */
  public static synchronized void change(Map<String, String> changes) {
    Epoch epoch = current;
    if (epoch != null) {
      install(epoch.settings().with(changes));
    } else {
      Map<String, String> merged = Sources.read(System.getenv(), System.getProperties());
      merged.putAll(changes);
      install(Settings.DEFAULTS.with(merged));
    }
  }

  /** Goes back to the system properties and the environment. */
  public static synchronized void reset() {
    install(Settings.DEFAULTS.with(Sources.read(System.getenv(), System.getProperties())));
  }

  private static synchronized Epoch load() {
    if (current == null) {
      reset();
    }
    return Objects.requireNonNull(current);
  }

  private static boolean isOff(Settings settings) {
    return scopes == 0 && settings.isOff();
  }

  private static void install(Settings settings) {
    Epoch last = current;
    boolean off = isOff(settings);
    current =
        new Epoch(
            settings,
            off,
            off && (last == null || last.dormant()),
            settings.audits(),
            new SwitchPoint());
    if (last != null) {
      SwitchPoint.invalidateAll(new SwitchPoint[] {last.lasts()});
    }
  }
}
