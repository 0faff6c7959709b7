package org.typedcontracts.internal.plan;

import java.lang.reflect.Executable;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Warnings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.JvmStack;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.runtime.v2.Olds;
import org.typedcontracts.runtime.v3.Call;

/**
 * {@linkplain org.typedcontracts.internal.view.ReadyMade Ready-made} clauses, which must not change
 * the program that they watch. A clause that throws has made a call that the object refuses, and
 * that proves nothing.
 *
 * @param tests what the receiver must pass in a running program, on entry and again on exit
 * @param slot remembers whether the old values were taken
 */
record ReadyMadeCondition(Condition.Declared declared, List<Predicate<Object>> tests, int slot)
    implements Condition {

  static ReadyMadeCondition of(Condition.Declared declared, int slot) {
    Declaration declaration = declared.declaration();
    return new ReadyMadeCondition(
        declared,
        declaration.isLeftToTheSearch()
            ? List.of(receiver -> false)
            : declaration.testsOfReceivers(),
        slot);
  }

  @Override
  public void capture(Call call, Olds olds, int at) {
    if (isInSearch(call)) {
      declared.capture(call, olds, at);
      return;
    }
    olds.keep(at + slot, false);
    try {
      boolean hasOldValues = declared.inherits() || declared.clauses().oldValues() > 0;
      if (!hasOldValues || mayAsk(call)) {
        declared.capture(call, olds, at);
        olds.keep(at + slot, true);
      }
    } catch (RuntimeException | Error notThePrograms) {
      giveUp(notThePrograms);
    }
  }

  @Override
  public @Nullable Failure test(Call call, Olds olds, int at) {
    if (isInSearch(call)) {
      return proven(call, olds, at);
    }
    try {
      Failure failure =
          !call.hasThrown() && olds.isTrue(at + slot) && mayAsk(call)
              ? proven(call, olds, at)
              : null;
      return failure == null || (call instanceof Frame frame && isOwnCall(frame)) ? null : failure;
    } catch (RuntimeException | Error notThePrograms) {
      giveUp(notThePrograms);
      return null;
    }
  }

  /** The call goes unchecked. If that is because a class is missing, so will all the others. */
  private void giveUp(Throwable problem) {
    if (problem instanceof LinkageError && Warnings.isFirst(ReadyMadeCondition.class.getName())) {
      Log.warn(
          "The ready-made clauses of {} cannot run: {}. Use contracts-jdk whole, and in the version of contracts-core.",
          declared.declaration(),
          problem.toString());
    }
  }

  private @Nullable Failure proven(Call call, Olds olds, int at) {
    Failure failure = declared.test(call, olds, at);
    return failure == null || failure.miss().cause() != null ? null : failure;
  }

  private boolean mayAsk(Call call) {
    for (int i = 0; i < tests.size(); i++) {
      if (!tests.get(i).test(call.self)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isInSearch(Call call) {
    return (call instanceof Frame frame ? frame.stack : CallStack.current()).isJudgingSearch;
  }

  /** In the middle of its own work an object need not keep what it promises to others. */
  private static boolean isOwnCall(Frame frame) {
    Executable body = frame.body();
    List<StackWalker.StackFrame> callers =
        JvmStack.now().callersOf(body == null ? null : MemberName.of(body));
    return frame.self != null
        && !callers.isEmpty()
        && Types.isOwnCodeOf(frame.self.getClass(), callers.get(0).getDeclaringClass());
  }
}
