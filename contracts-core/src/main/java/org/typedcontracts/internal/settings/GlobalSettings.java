package org.typedcontracts.internal.settings;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The settings of all threads. They are read on first use and not by a static initializer, so that
 * a bad value gives its message every time.
 */
public final class GlobalSettings {
  private static final MethodHandle ON = marker();
  private static final MethodHandle OFF = marker();

  /**
   * A flag that nobody calls. The JIT takes the target of a constant call site for a constant, and
   * compiles again when it changes. So code that is switched off keeps no trace of its checks.
   */
  private static final MutableCallSite SWITCH = new MutableCallSite(ON);

  private static volatile @Nullable Settings current;

  /** How many scopes have switched checking on for one thread. */
  private static int scopes;

  private GlobalSettings() {}

  /** A new handle that only stands for itself. */
  private static MethodHandle marker() {
    try {
      return MethodHandles.lookup()
          .findStatic(GlobalSettings.class, "reset", MethodType.methodType(void.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Keep all members of " + GlobalSettings.class.getName(), e);
    }
  }

  /** Whether no thread checks or audits anything. It is false until the settings are read. */
  public static boolean isOff() {
    return SWITCH.getTarget() == OFF;
  }

  /** Reads the settings, unless that has been done. */
  public static void load() {
    if (current == null) {
      readFirst();
    }
  }

  /** The settings in force. */
  public static Settings get() {
    Settings settings = current;
    return settings != null ? settings : readFirst();
  }

  /** Counts a scope that checks as opened (1) or closed (-1). */
  public static synchronized void countScope(int change) {
    Settings settings = get();
    scopes += change;
    install(settings);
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

  private static synchronized Settings readFirst() {
    if (current == null) {
      reset();
    }
    return Objects.requireNonNull(current);
  }

  private static void install(Settings settings) {
    current = settings;
    boolean off = scopes == 0 && settings.isOff();
    if (off != isOff()) {
      SWITCH.setTarget(off ? OFF : ON);
      MutableCallSite.syncAll(new MutableCallSite[] {SWITCH});
    }
  }
}
