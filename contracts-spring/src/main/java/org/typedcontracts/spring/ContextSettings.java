package org.typedcontracts.spring;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.slf4j.LoggerFactory;
import org.typedcontracts.Contracts;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Settings;

/**
 * The settings of one application context. A JVM has only one set in force, so contexts take turns:
 * the last to open rules, and gives way to the one before it when it closes.
 */
final class ContextSettings {
  static final String BEAN = "org.typedcontracts.spring.ContextSettings";

  /** The last is in force. It is also the lock. */
  private static final Deque<ContextSettings> OPEN = new ArrayDeque<>();

  private final Map<String, String> values;

  ContextSettings(Map<String, String> values) {
    this.values = values;
  }

  /** Puts the settings in force for a context that is starting, and says what they are. */
  void open() {
    try {
      resume();
    } catch (IllegalArgumentException e) {
      throw new StartupFailure(
          String.valueOf(e.getMessage()),
          "Correct the value in application.properties, application.yaml, the environment or the"
              + " command line.");
    }
    Settings settings = GlobalSettings.get();
    Map<String, String> others = new TreeMap<>(settings.values());
    others.keySet().retainAll(values.keySet());
    others.remove("contracts.policy");
    LoggerFactory.getLogger(Text.LOGGER)
        .info(
            "Contract policy in force: {}{}",
            settings.policyName(),
            others.isEmpty() ? "" : " " + Text.escape(others.toString()));
  }

  /** Puts the settings in force, unless they are. */
  void resume() {
    synchronized (OPEN) {
      if (OPEN.peekLast() != this) {
        apply(!OPEN.isEmpty());
        OPEN.remove(this);
        OPEN.addLast(this);
      }
    }
  }

  /** Takes the settings back. Threads that outlive the context at JVM exit keep them. */
  void close() {
    synchronized (OPEN) {
      boolean ruled = OPEN.peekLast() == this;
      OPEN.remove(this);
      if (!ruled || isJvmExiting()) {
        return;
      }
      if (OPEN.isEmpty()) {
        Contracts.reset();
      } else {
        OPEN.getLast().apply(true);
      }
    }
  }

  /** The first context must not read the settings: defaults would wake a JVM that is to be off. */
  private void apply(boolean replacesAnother) {
    Map<String, String> changes = new LinkedHashMap<>();
    if (replacesAnother) {
      GlobalSettings.get().values().keySet().forEach(key -> changes.put(key, ""));
    }
    changes.putAll(values);
    Contracts.set(changes);
  }

  /** The JDK offers no other way to ask. */
  private static boolean isJvmExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException shutdownInProgress) {
      return true;
    }
  }
}
