package org.typedcontracts.internal.eval;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.report.ShownParts;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Clauses;
import org.typedcontracts.runtime.v1.Level;
import org.typedcontracts.runtime.v1.Thrown;

/** The receiver and arguments of a call as one object, for everything off the fast path. */
record Invocation(
    @Nullable Object self,
    @Nullable Object a,
    @Nullable Object b,
    @Nullable Object c,
    @Nullable Object d,
    @Nullable Object e,
    @Nullable Object f) {
  @Nullable Failure test(Condition condition, @Nullable Object old, @Nullable Object outcome) {
    return condition.test(self, a, b, c, d, e, f, old, outcome);
  }

  @Nullable Object capture(Condition condition) {
    return condition.capture(self, a, b, c, d, e, f, null);
  }

  @Nullable Object enter(Check check, Level level) {
    return check.enter(level, self, a, b, c, d, e, f);
  }

  void exit(Check check, Level level, @Nullable Object old, @Nullable Object outcome) {
    check.exit(level, self, a, b, c, d, e, f, old, outcome);
  }

  /** Whether one conjunct of a precondition holds by itself. */
  boolean holds(Clauses clauses, int conjunct) {
    try {
      return clauses.conjunct(conjunct, self, a, b, c, d, e, f);
    } catch (Exception thrown) {
      return false;
    } catch (Throwable error) {
      throw Access.rethrow(error);
    }
  }

  /** Evaluates a failed clause again, and notes the values of its parts. */
  ShownParts explain(Failure failure, @Nullable Object outcome, ShownParts parts) {
    try {
      failure
          .declaration()
          .clauses()
          .explain(
              failure.miss().clause(),
              parts,
              self,
              a,
              b,
              c,
              d,
              e,
              f,
              failure.old(),
              Thrown.unwrap(outcome));
      return parts;
    } catch (Throwable thrown) {
      // A consumed stream, say. The parts so far are still worth showing.
      return parts;
    }
  }

  /** The arguments of a member with {@code count} parameters. */
  List<@Nullable Object> arguments(int count) {
    return count > Clauses.SPREAD
        ? Arrays.asList((Object[]) Objects.requireNonNull(a))
        : Arrays.asList(a, b, c, d, e, f).subList(0, count);
  }
}
