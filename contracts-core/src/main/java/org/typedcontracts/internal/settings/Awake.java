package org.typedcontracts.internal.settings;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import org.typedcontracts.runtime.v1.Access;

/**
 * Whether advice has anything to do. The JIT takes the target of a call site for a constant, and
 * recompiles when that changes; so asking costs nothing, and dormant advice is compiled away.
 */
public final class Awake {
  private static final MutableCallSite STATE =
      new MutableCallSite(MethodHandles.constant(boolean.class, true));
  private static final MethodHandle ANSWER = STATE.dynamicInvoker();

  private Awake() {}

  /** False while checking has been off from the start. */
  public static boolean get() {
    try {
      return (boolean) ANSWER.invokeExact();
    } catch (Throwable overflow) {
      throw Access.rethrow(overflow);
    }
  }

  static void set(boolean awake) {
    if (awake != get()) {
      STATE.setTarget(MethodHandles.constant(boolean.class, awake));
      MutableCallSite.syncAll(new MutableCallSite[] {STATE});
    }
  }
}
