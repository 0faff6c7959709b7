package org.typedcontracts.internal.hooks;

import java.util.Objects;

/**
 * Calls the core by reflection, because the core depends on this jar in order to bring it along.
 */
final class Core {
  private Core() {}

  static void warnOfForgottenWeaving() {
    try {
      call("org.typedcontracts.runtime.v3.Companions", "admitFromClassPath");
      call("org.typedcontracts.internal.testing.ForgottenWeaving", "warnOnce");
    } catch (ReflectiveOperationException e) {
      System.err.println(
          "[typed-contracts] Cannot tell whether these tests ran with contract checks: "
              + Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private static void call(String type, String method) throws ReflectiveOperationException {
    Class.forName(type).getMethod(method).invoke(null);
  }
}
