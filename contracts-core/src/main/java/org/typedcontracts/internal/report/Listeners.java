package org.typedcontracts.internal.report;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.internal.Log;

/** Users' listeners. */
public final class Listeners {
  private record Registered(Consumer<? super ContractViolation> listener, AtomicBoolean failed) {}

  private static final List<Registered> ALL = new CopyOnWriteArrayList<>();

  private Listeners() {}

  /** Adds a listener. */
  public static void add(Consumer<? super ContractViolation> listener) {
    ALL.add(new Registered(Objects.requireNonNull(listener), new AtomicBoolean()));
  }

  /** Removes a listener. */
  public static void remove(Consumer<? super ContractViolation> listener) {
    ALL.removeIf(registered -> registered.listener().equals(listener));
  }

  static boolean exist() {
    return !ALL.isEmpty();
  }

  static void tell(ContractViolation violation) {
    for (Registered registered : ALL) {
      try {
        registered.listener().accept(violation);
      } catch (Throwable e) { // Also an Error: a listener may well rethrow the violation.
        if (!registered.failed().getAndSet(true)) {
          Log.warn(
              "The violation listener {} failed. It stays registered; further failures are not logged.",
              registered.listener().getClass().getName(),
              new Quoted(e, Values::show));
        }
      }
    }
  }
}
