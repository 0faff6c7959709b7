package org.typedcontracts.internal.plan;

import org.typedcontracts.internal.policy.ClassFrame;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.settings.Rules;

/** What becomes of a call whose entry has failed. */
public enum Remedy {
  /** A violation is thrown or logged. */
  REPORT,
  /** The server's method runs anyway. */
  EXECUTE,
  /** The client's implementation runs instead. */
  REDIRECT;

  /** What {@code contracts.unsafe} does with a call that fails only the server's precondition. */
  public static Remedy forUnsafe(Pairing pairing, Rules rules, Invocation call) {
    if (!rules.toleratesUnsafe()) {
      return REPORT;
    }
    return switch (rules.unsafe()) {
      case REJECT -> REPORT;
      case EXECUTE -> EXECUTE;
      case REDIRECT -> Redirect.isPossible(pairing, call) ? REDIRECT : REPORT;
      case FRAME ->
          new ClassFrame(pairing.client(), call::holds)
                  .excuses(pairing.percolation(false).pre(pairing.server()))
              ? EXECUTE
              : REPORT;
    };
  }
}
