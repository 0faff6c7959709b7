package org.typedcontracts.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v2.Clauses;
import org.typedcontracts.runtime.v2.Inherited;
import org.typedcontracts.runtime.v2.Olds;

/**
 * A formula ready to evaluate. What it captures goes into numbered slots of an {@link Olds},
 * counted from {@code at}. {@link TypedConditions} does the same without boxing.
 */
public sealed interface Condition {
  /** Remembers on entry what {@link #test} needs on exit: old values, and the truth of guards. */
  void capture(Invocation call, Olds olds, int at);

  /** The first failure, or null if the condition holds. */
  @Nullable Failure test(Invocation call, Ending ending, Olds olds, int at);

  /** The clauses of one declaration, whose old values begin at {@code slot}. */
  record Declared(Declaration declaration, Blame blame, int slot) implements Condition {
    @Override
    public void capture(Invocation call, Olds olds, int at) {
      Clauses clauses = declaration.clauses();
      if (clauses.oldValues() > 0) {
        clauses.keep(olds, at + slot, call.self(), call.arguments());
      }
      Inherited inherited = clauses.inherited();
      if (inherited != null) {
        inherited.capture(olds, at + slot + clauses.oldValues(), call.self(), call.arguments());
      }
    }

    @Override
    public @Nullable Failure test(Invocation call, Ending ending, Olds olds, int at) {
      if (declaration.kind() == (ending.thrown() == null ? Kind.ON_THROW : Kind.POST)) {
        return null;
      }
      Miss miss =
          declaration
              .clauses()
              .check(ending.outcome(), olds, at + slot, call.self(), call.arguments());
      return miss == null ? null : failure(at, miss, olds);
    }

    /**
     * Null if a ready-made clause has made a call that the object refuses, which proves nothing.
     */
    @Nullable Failure failure(int at, Miss miss, Olds olds) {
      return miss.cause() != null && declaration.isReadyMade()
          ? null
          : new Failure(declaration, miss, blame, olds, at + slot);
    }
  }

  /** Conditions that must all hold. */
  record All(List<Condition> parts) implements Condition {
    @Override
    public void capture(Invocation call, Olds olds, int at) {
      for (int i = 0; i < parts.size(); i++) {
        parts.get(i).capture(call, olds, at);
      }
    }

    @Override
    public @Nullable Failure test(Invocation call, Ending ending, Olds olds, int at) {
      Failure failure = null;
      for (int i = 0; failure == null && i < parts.size(); i++) {
        failure = parts.get(i).test(call, ending, olds, at);
      }
      return failure;
    }
  }

  /** Preconditions of which one must hold. If none does, the first one's failure counts. */
  record Any(List<Condition> parts) implements Condition {
    @Override
    public void capture(Invocation call, Olds olds, int at) {}

    @Override
    public @Nullable Failure test(Invocation call, Ending ending, Olds olds, int at) {
      Failure first = parts.get(0).test(call, ending, olds, at);
      for (int i = 1; first != null && i < parts.size(); i++) {
        if (parts.get(i).test(call, ending, olds, at) == null) {
          return null;
        }
      }
      return first;
    }
  }

  /** A promise that counts only if its guard held on entry, as {@code slot} remembers. */
  record Guarded(Condition guard, Condition promise, int slot) implements Condition {
    @Override
    public void capture(Invocation call, Olds olds, int at) {
      boolean held = guard.test(call, Ending.NONE, olds, at) == null;
      olds.keep(at + slot, held);
      if (held) {
        promise.capture(call, olds, at);
      }
    }

    @Override
    public @Nullable Failure test(Invocation call, Ending ending, Olds olds, int at) {
      return olds.isTrue(at + slot) ? promise.test(call, ending, olds, at) : null;
    }
  }
}
