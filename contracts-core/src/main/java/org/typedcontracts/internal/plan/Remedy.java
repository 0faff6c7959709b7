package org.typedcontracts.internal.plan;

import org.typedcontracts.internal.policy.ClassFrame;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v2.Olds;
import org.typedcontracts.runtime.v3.Call;

/** What becomes of a call whose entry has failed. */
public enum Remedy {
  /** A violation is thrown or logged. */
  REPORT,
  /** The server's method runs anyway. */
  EXECUTE,
  /** The client's implementation runs instead. */
  REDIRECT;

  /** What {@code contracts.unsafe} does with a call that fails only the server's precondition. */
  public static Remedy forUnsafe(Pairing pairing, Rules rules, Frame frame) {
    if (!rules.toleratesUnsafe()) {
      return REPORT;
    }
    return switch (rules.unsafe()) {
      case REJECT -> REPORT;
      case EXECUTE -> EXECUTE;
      case REDIRECT ->
          Redirect.isPossible(pairing, (frame.flags & Frame.SKIPPABLE) != 0) ? REDIRECT : REPORT;
      case FRAME ->
          new ClassFrame(pairing.client(), (declared, conjunct) -> holds(declared, conjunct, frame))
                  .excuses(pairing.percolation(false).pre(pairing.server()))
              ? EXECUTE
              : REPORT;
    };
  }

  /** Whether one conjunct of a precondition holds by itself. */
  private static boolean holds(Declaration precondition, int conjunct, Call call) {
    try {
      return precondition.clauses().conjunct(conjunct, call, new Olds(0), 0);
    } catch (Exception thrown) {
      return false;
    } catch (Throwable error) {
      throw Access.rethrow(error);
    }
  }
}
