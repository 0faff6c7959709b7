package org.typedcontracts.internal.call;

import java.lang.reflect.Method;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.typedcontracts.Contracts;
import org.typedcontracts.internal.neighbours.Proxies;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.RestingObjects;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.internal.view.OutsideContracts;
import org.typedcontracts.internal.view.OutsideScope;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Views;
import org.typedcontracts.internal.view.Weaving;

/**
 * Changes to an object from outside, during which its invariants rest and after which they are
 * checked.
 */
public final class Updates {
  /** Stands for the member where there is none: a static method with no contract. */
  public static final Method NO_MEMBER =
      Objects.requireNonNull(Types.resolve(Contracts.class, "updating", method -> true));

  private Updates() {}

  /** Begins an update on this thread, and returns what ends it, once. */
  public static Runnable begin(Object given) {
    Object object = Proxies.behindAll(given);
    CallStack stack = CallStack.current();
    stack.resting().begin(object);
    AtomicBoolean ended = new AtomicBoolean();
    return () -> {
      if (stack != CallStack.current()) {
        throw new IllegalStateException(
            "Close the scope of Contracts.updating on the thread that opened it.");
      }
      if (!ended.getAndSet(true)) {
        stack.resting().end(object);
        check(object);
      }
    };
  }

  /** Runs a framework's binding, and returns the objects that it has left broken for a while. */
  public static Set<Object> filledDuring(Callable<?> binding) throws Exception {
    RestingObjects rests = CallStack.current().resting();
    Set<Object> filled = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Object> outer = rests.noteFilledIn(filled);
    try {
      binding.call();
      return filled;
    } finally {
      rests.noteFilledIn(outer);
    }
  }

  /** Checks an object's invariants, unless something else is still at work on it. */
  public static void check(Object object) {
    GlobalSettings.load();
    if (GlobalSettings.isOff() || !isChecked(object.getClass())) {
      return;
    }
    CallStack stack = CallStack.current();
    if (!stack.isSuspended()) {
      stack.tidy(null);
      if (!stack.isInside(object) && !stack.resting().include(object)) {
        Class<?> server = object.getClass();
        Route route = Routes.of(server, server, NO_MEMBER, Phase.END_OF_CONSTRUCTION);
        Calls.returned(Calls.enter(route.steps(stack.settings()).open(stack, object, 0)), 0, null);
      }
    }
  }

  /** A build that has woven none of a class's types may have compiled no clauses either. */
  private static boolean isChecked(Class<?> server) {
    OutsideScope scope = OutsideScope.of(server);
    return Views.haveInvariant(scope, server)
        && Types.downTo(server).stream()
            .anyMatch(
                type ->
                    Weaving.isStamped(type)
                        || scope.forTarget(type).stream()
                            .map(OutsideContracts::source)
                            .anyMatch(Kind::anyWrittenOn));
  }
}
