package org.typedcontracts.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v2.Olds;
import org.typedcontracts.runtime.v3.Call;
import org.typedcontracts.runtime.v3.Clauses;
import org.typedcontracts.runtime.v3.Inherited;

/**
 * A formula ready to evaluate. What it captures goes into numbered slots of an {@link Olds},
 * counted from {@code at}.
 */
public sealed interface Condition
    permits Condition.Declared,
        Condition.True,
        Condition.Both,
        Condition.Any,
        Condition.Guarded,
        ReadyMadeCondition {
  /** Remembers on entry what {@link #test} needs on exit: old values, and the truth of guards. */
  void capture(Call call, Olds olds, int at);

  /** The first failure, or null if the condition holds. */
  @Nullable Failure test(Call call, Olds olds, int at);

  /**
   * The clauses of one declaration, whose old values begin at {@code slot}. The next three
   * components come from the declaration, and stand here so that the JIT can take them for
   * constants.
   */
  record Declared(
      Declaration declaration, Kind kind, Clauses clauses, boolean inherits, Blame blame, int slot)
      implements Condition {
    @Override
    public void capture(Call call, Olds olds, int at) {
      clauses.keep(call, olds, at + slot);
      Inherited inherited = inherits ? clauses.inherited() : null;
      if (inherited != null) {
        inherited.capture(call, olds, at + slot + clauses.oldValues());
      }
    }

    @Override
    public @Nullable Failure test(Call call, Olds olds, int at) {
      if (kind == Kind.POST ? call.hasThrown() : kind == Kind.ON_THROW && !call.hasThrown()) {
        return null;
      }
      Miss miss = clauses.check(call, olds, at + slot);
      return miss == null ? null : failure(miss, olds, at);
    }

    /** It stands apart so that the method above stays small enough for the JIT to inline. */
    private Failure failure(Miss miss, Olds olds, int at) {
      return new Failure(declaration, miss, blame, olds, at + slot);
    }
  }

  /** The condition that always holds. */
  record True() implements Condition {
    @Override
    public void capture(Call call, Olds olds, int at) {}

    @Override
    public @Nullable Failure test(Call call, Olds olds, int at) {
      return null;
    }
  }

  /** Two conditions that must hold. Unlike a loop over a list, the JIT can follow these. */
  record Both(Condition first, Condition second) implements Condition {
    @Override
    public void capture(Call call, Olds olds, int at) {
      first.capture(call, olds, at);
      second.capture(call, olds, at);
    }

    @Override
    public @Nullable Failure test(Call call, Olds olds, int at) {
      Failure failure = first.test(call, olds, at);
      return failure != null ? failure : second.test(call, olds, at);
    }
  }

  /** Preconditions of which one must hold. If none does, the first one's failure counts. */
  record Any(List<Condition> parts) implements Condition {
    @Override
    public void capture(Call call, Olds olds, int at) {}

    @Override
    public @Nullable Failure test(Call call, Olds olds, int at) {
      Failure first = parts.get(0).test(call, olds, at);
      for (int i = 1; first != null && i < parts.size(); i++) {
        if (parts.get(i).test(call, olds, at) == null) {
          return null;
        }
      }
      return first;
    }
  }

  /** A promise that counts only if its guard held on entry, as {@code slot} remembers. */
  record Guarded(Condition guard, Condition promise, int slot) implements Condition {
    @Override
    public void capture(Call call, Olds olds, int at) {
      boolean held = guard.test(call, olds, at) == null;
      olds.keep(at + slot, held);
      if (held) {
        promise.capture(call, olds, at);
      }
    }

    @Override
    public @Nullable Failure test(Call call, Olds olds, int at) {
      return olds.isTrue(at + slot) ? promise.test(call, olds, at) : null;
    }
  }
}
