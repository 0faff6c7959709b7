package org.typedcontracts.internal.plan;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Handles;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v2.Clauses;
import org.typedcontracts.runtime.v2.Olds;

/**
 * Turns a {@link Condition} into method handles that box nothing, and that the JIT compiles to the
 * code of the clauses. They take {@code (R result, Olds olds, Object self, P... arguments)},
 * without the result on entry and for a void method. An exit by exception is left to the condition
 * itself.
 */
public final class TypedConditions {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
  private static final MethodHandle FAILURE =
      Handles.find(LOOKUP, Condition.Declared.class, "failure");
  private static final MethodHandle BOXED_TEST = Handles.find(LOOKUP, "boxedTest");
  private static final MethodHandle BOXED_CAPTURE = Handles.find(LOOKUP, "boxedCapture");
  private static final MethodHandle REMEMBER = Handles.find(LOOKUP, "remember");
  private static final MethodHandle RECALL = Handles.find(LOOKUP, "recall");

  /** The parameters on entry, and no result. */
  private final MethodType entry;

  /** The type of the result, or void. */
  private final Class<?> result;

  /** For a member whose parameters and result are each primitive or {@code Object}. */
  public TypedConditions(MethodType member) {
    entry = member.insertParameterTypes(0, Olds.class, Object.class).changeReturnType(void.class);
    result = member.returnType();
  }

  /** As {@link Condition#test} on entry. */
  public MethodHandle onEntry(Condition condition) {
    return test(condition, 0, void.class);
  }

  /** As {@link Condition#test} after a normal return. */
  public MethodHandle onExit(Condition condition) {
    return test(condition, 0, result);
  }

  /** As {@link Condition#capture}; null if there is nothing to capture. */
  public @Nullable MethodHandle capture(Condition condition, int at) {
    if (condition instanceof Condition.Declared declared) {
      return capture(declared, at);
    }
    if (condition instanceof Condition.Guarded guarded) {
      MethodHandle promise = capture(guarded.promise(), at);
      MethodHandle held =
          Handles.widen(insertArguments(REMEMBER, 0, at + guarded.slot(), true), entry);
      return Handles.choose(
          Handles.returnsNull(test(guarded.guard(), at, void.class)),
          promise == null ? held : Handles.then(held, promise),
          Handles.widen(insertArguments(REMEMBER, 0, at + guarded.slot(), false), entry));
    }
    List<MethodHandle> parts =
        condition instanceof Condition.All all
            ? all.parts().stream().map(part -> capture(part, at)).filter(Objects::nonNull).toList()
            : List.of();
    return parts.isEmpty() ? null : balanced(parts, Handles::then);
  }

  private @Nullable MethodHandle capture(Condition.Declared declared, int at) {
    Clauses clauses = declared.declaration().clauses();
    int own = at + declared.slot();
    MethodHandle inherited =
        clauses.inherited() instanceof InheritedContract contract
            ? capture(contract.condition(), own + clauses.oldValues())
            : null;
    if (clauses.oldValues() == 0) {
      return inherited;
    }
    MethodHandle keep = clauses.typed("$keep", entry.insertParameterTypes(0, int.class));
    if (keep == null) {
      return Handles.boxing(insertArguments(BOXED_CAPTURE, 0, declared, at), entry);
    }
    keep = insertArguments(keep, 0, own);
    return inherited == null ? keep : Handles.then(keep, inherited);
  }

  private MethodHandle test(Condition condition, int at, Class<?> outcome) {
    MethodType type =
        (outcome == void.class ? entry : entry.insertParameterTypes(0, outcome))
            .changeReturnType(Failure.class);
    MethodHandle holds = MethodHandles.empty(type);
    if (condition instanceof Condition.Declared declared) {
      return declared.declaration().kind() == Kind.ON_THROW
          ? holds
          : test(declared, at, outcome, type);
    }
    if (condition instanceof Condition.Guarded guarded) {
      return Handles.choose(
          after(outcome, insertArguments(RECALL, 0, at + guarded.slot())),
          test(guarded.promise(), at, outcome),
          holds);
    }
    MethodHandle fails = MethodHandles.identity(Failure.class);
    if (condition instanceof Condition.Any any) {
      return balanced(
          any.parts().stream().map(part -> test(part, at, outcome)).toList(),
          (first, second) -> {
            MethodHandle otherHolds = dropArguments(Handles.returnsNull(second), 0, Failure.class);
            MethodHandle firstCounts = Handles.widen(fails, otherHolds.type());
            return Handles.ifNull(
                first,
                holds,
                Handles.choose(otherHolds, MethodHandles.empty(firstCounts.type()), firstCounts));
          });
    }
    List<MethodHandle> parts =
        ((Condition.All) condition).parts().stream().map(part -> test(part, at, outcome)).toList();
    return parts.isEmpty()
        ? holds
        : balanced(parts, (first, second) -> Handles.ifNull(first, second, fails));
  }

  private MethodHandle test(
      Condition.Declared declared, int at, Class<?> outcome, MethodType type) {
    Clauses clauses = declared.declaration().clauses();
    // An invariant takes no arguments and no result.
    boolean invariant = declared.declaration().kind() == Kind.INVARIANT;
    MethodType own =
        invariant
            ? methodType(Miss.class, Olds.class, Object.class)
            : type.changeReturnType(Miss.class);
    MethodHandle check =
        clauses.typed("$check", own.insertParameterTypes(0, MethodHandle.class, int.class));
    if (check == null) {
      MethodHandle boxed = insertArguments(BOXED_TEST, 0, declared, at);
      return Handles.boxing(
          outcome == void.class ? insertArguments(boxed, 0, (Object) null) : boxed, type);
    }
    int first = at + declared.slot();
    MethodHandle inherited = null;
    if (clauses.inherited() instanceof InheritedContract contract) {
      TypedConditions alike = invariant ? new TypedConditions(methodType(void.class)) : this;
      inherited =
          Handles.returnsNull(
              alike.test(
                  contract.condition(),
                  first + clauses.oldValues(),
                  invariant ? void.class : outcome));
    }
    check = insertArguments(check, 0, inherited, first);
    MethodHandle failure = insertArguments(FAILURE, 0, declared, at);
    return Handles.ifNull(
        invariant ? Handles.widen(after(outcome, check), type) : check,
        MethodHandles.empty(type),
        outcome == void.class ? failure : dropArguments(failure, 1, outcome));
  }

  /** Puts a result, if there is one, in front of a handle's parameters. */
  private static MethodHandle after(Class<?> outcome, MethodHandle handle) {
    return outcome == void.class ? handle : dropArguments(handle, 0, outcome);
  }

  /** A shallow tree, since the JIT inlines only so many levels. */
  private static MethodHandle balanced(
      List<MethodHandle> parts, BinaryOperator<MethodHandle> join) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : join.apply(
            balanced(parts.subList(0, half), join),
            balanced(parts.subList(half, parts.size()), join));
  }

  static @Nullable Failure boxedTest(
      Condition condition,
      int at,
      @Nullable Object result,
      Olds olds,
      @Nullable Object self,
      @Nullable Object[] arguments) {
    return condition.test(
        new Invocation(self, arguments, false), Ending.returning(result), olds, at);
  }

  static void boxedCapture(
      Condition condition, int at, Olds olds, @Nullable Object self, @Nullable Object[] arguments) {
    condition.capture(new Invocation(self, arguments, false), olds, at);
  }

  static void remember(int slot, boolean held, Olds olds) {
    olds.keep(slot, held);
  }

  static boolean recall(int slot, Olds olds) {
    return olds.isTrue(slot);
  }
}
