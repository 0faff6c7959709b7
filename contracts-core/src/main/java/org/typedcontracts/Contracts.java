package org.typedcontracts;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.typedcontracts.internal.call.Updates;
import org.typedcontracts.internal.report.Listeners;
import org.typedcontracts.internal.report.SelfTest;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.thread.CallStack;

/**
 * Reads and changes the settings at run time. They start from the {@code contracts.*} system
 * properties and {@code CONTRACTS_*} environment variables. A change is atomic, and a call in
 * progress keeps the settings it began with.
 */
public final class Contracts {
  private Contracts() {}

  /** Settings, or an update, that hold on one thread until {@link #close}. */
  public interface Scope extends AutoCloseable {
    /** Gives the thread back the settings it had before, or ends the update. */
    @Override
    void close();
  }

  /** The policy in force on this thread. */
  public static Policy policy() {
    return CallStack.current().settings().policy();
  }

  /**
   * Switches all threads to a policy, and unsets {@code contracts.pre} and {@code contracts.post}.
   */
  public static void setPolicy(Policy policy) {
    set(Settings.selecting(policy));
  }

  /** The settings in force on this thread, defaults included, by key. */
  public static Map<String, String> settings() {
    return CallStack.current().settings().values();
  }

  /**
   * Changes one setting for all threads. An empty value restores the default.
   *
   * @throws IllegalArgumentException if the value is bad; then nothing changes
   */
  public static void set(String key, String value) {
    set(Map.of(key, value));
  }

  /**
   * Changes several settings at once for all threads. An empty value restores the default.
   *
   * @throws IllegalArgumentException if a value is bad; then nothing changes
   */
  public static void set(Map<String, String> settings) {
    GlobalSettings.change(settings);
  }

  /** Drops all changes, and reads the system properties and the environment again. */
  public static void reset() {
    GlobalSettings.reset();
  }

  /** Runs this thread alone under a policy until the scope is closed. */
  public static Scope withPolicy(Policy policy) {
    return with(Settings.selecting(policy));
  }

  /**
   * Runs this thread alone under its present settings plus these, until the scope is closed.
   *
   * @throws IllegalArgumentException if a value is bad
   */
  public static Scope with(Map<String, String> settings) {
    CallStack stack = CallStack.current();
    Runnable undo = stack.override(stack.settings().with(settings));
    return undo::run;
  }

  /**
   * Lets an object's invariants rest on this thread, so that several calls can take it from one
   * valid state to the next. Closing the scope checks them. All else is checked as usual.
   */
  public static Scope updating(Object object) {
    Runnable end =
        Updates.begin(Objects.requireNonNull(object, "Contracts.updating needs an object"));
    return end::run;
  }

  /**
   * Tells a listener of every violation, thrown or logged, on the thread that made the call.
   * Nothing is checked while it runs, and what it throws is logged and dropped.
   */
  public static void addListener(Consumer<? super ContractViolation> listener) {
    Listeners.add(listener);
  }

  /** Removes a listener that {@link #addListener} added. */
  public static void removeListener(Consumer<? super ContractViolation> listener) {
    Listeners.remove(listener);
  }

  /**
   * Asserts that contracts on a type are really being checked on this thread: that it is woven,
   * that its clauses and those it inherits were compiled, and that no setting switches it off.
   *
   * @throws AssertionError naming the cause and the fix
   */
  public static void assertChecked(Class<?> type) {
    Optional<String> problem = SelfTest.problem(type, CallStack.current().settings());
    if (problem.isPresent()) {
      throw new AssertionError(problem.get());
    }
  }
}
