package org.typedcontracts.internal.plan;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.report.ShownParts;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v2.Olds;

/**
 * The receiver and the arguments of a call.
 *
 * @param skippable whether the woven code can return without running the body
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a copy would cost every call.
public record Invocation(@Nullable Object self, @Nullable Object[] arguments, boolean skippable) {
  /** The arguments of a member that has no parameter. */
  public static final @Nullable Object[] NO_ARGUMENTS = {};

  /** Whether one conjunct of a precondition holds by itself. */
  public boolean holds(Declaration precondition, int conjunct) {
    try {
      return precondition.clauses().conjunct(conjunct, new Olds(0), self, arguments);
    } catch (Exception thrown) {
      return false;
    } catch (Throwable error) {
      throw Access.rethrow(error);
    }
  }

  /** Evaluates a failed clause again, and notes the values of its parts. */
  public ShownParts explain(Failure failure, Ending ending, ShownParts parts) {
    try {
      failure
          .declaration()
          .clauses()
          .explain(
              failure.miss().clause(),
              parts,
              ending.outcome(),
              failure.olds(),
              failure.at(),
              self,
              arguments);
      return parts;
    } catch (Throwable thrown) {
      // A consumed stream, say. The parts so far are still worth showing.
      return parts;
    }
  }
}
