package org.typedcontracts.internal.settings;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The settings of all threads. They are read on first use and not by a static initializer, so that
 * a bad value gives its message every time.
 */
public final class GlobalSettings {
  private static volatile @Nullable Settings current;
  private static volatile boolean wasDormant;
  private static boolean everOn;

  private GlobalSettings() {}

  /** The settings in force. */
  public static Settings get() {
    Settings settings = current;
    return settings != null ? settings : load();
  }

  /** Whether these are the settings in force. */
  public static boolean are(@Nullable Settings settings) {
    return current == settings;
  }

  /**
   * Whether checking has been off from the start, so that advice may do nothing at all. Once it has
   * been on, calls are tracked even while it is off: switching back on in the middle of a call must
   * not check an invariant that this call has broken for the moment.
   */
  public static boolean isDormant() {
    return !Awake.get();
  }

  /** Whether calls may be in progress that began untracked. */
  public static boolean wasDormant() {
    return wasDormant;
  }

  /** Starts tracking calls for good. */
  public static synchronized void wake() {
    everOn = true;
    Awake.set(true);
  }

  /** Applies changes to the settings in force. */
  public static synchronized void change(Map<String, String> changes) {
    Settings settings = current;
    if (settings != null) {
      install(settings.with(changes));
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

  private static synchronized Settings load() {
    if (current == null) {
      reset();
    }
    return Objects.requireNonNull(current);
  }

  private static void install(Settings settings) {
    if (!settings.isOff()) {
      wake();
    } else if (!everOn) {
      wasDormant = true;
      Awake.set(false);
    }
    current = settings;
  }
}
