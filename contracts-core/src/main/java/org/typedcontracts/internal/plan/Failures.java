package org.typedcontracts.internal.plan;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.internal.neighbours.Excuse;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.report.Breach;
import org.typedcontracts.internal.report.Trace;
import org.typedcontracts.internal.report.Violations;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v2.Olds;
import org.typedcontracts.runtime.v3.Call;

/** Decides what a false clause of one plan means, and reports it. Checking is suspended. */
public final class Failures {
  /** In log mode, how many repeats share one look at the JVM's stack. */
  private static final int REPEATS_PER_LOOK = 256;

  private final Pairing pairing;
  private final Rules rules;

  // Threads share these two without a lock. A lost update only shifts which failure is examined.
  private int unexcused;
  private boolean everExcused;

  /** Made on first use. Two threads may each make one, and either will do. */
  private @Nullable Plan withoutInvariants;

  Failures(Pairing pairing, Rules rules) {
    this.pairing = pairing;
    this.rules = rules;
  }

  Pairing pairing() {
    return pairing;
  }

  /** What is left to check of a call whose invariants are excused. */
  Plan planWithoutInvariants() {
    Plan known = withoutInvariants != null ? withoutInvariants : Plan.of(pairing, rules, false);
    withoutInvariants = known;
    return known;
  }

  /** Null unless it is an invariant of an object that code without a frame may be working on. */
  @Nullable Excuse excuseFor(Failure failure, Frame frame) {
    if (failure.declaration().kind() != Kind.INVARIANT) {
      return null;
    }
    if (frame.stack.resting().include(frame.self)) {
      return Excuse.WHOLE_CALL;
    }
    // A look costs a hundred times as much as counting a repeat, which is all that would follow.
    boolean settled =
        !everExcused && unexcused++ >= REPEATS_PER_LOOK && unexcused % REPEATS_PER_LOOK != 0;
    Excuse excuse =
        settled && Violations.isUnread(rules)
            ? null
            : UnfinishedWork.excuseFor(pairing, frame.stack);
    everExcused |= excuse != null;
    return excuse;
  }

  /**
   * Whether a failure on exit is excused. Where nothing else may ever report it, that is logged.
   */
  boolean isExcusedOnExit(Failure failure, Frame frame) {
    Excuse excuse = excuseFor(failure, frame);
    if (excuse == null || !excuse.mayBreak()) {
      return false;
    }
    if (excuse.warning() != null) {
      Violations.warnOnce(breach(failure, frame, true), excuse.warning());
    }
    return true;
  }

  /** Whether it is a postcondition that another thread may have made false. That is logged. */
  boolean isDoubtful(Failure failure, Call call) {
    Declaration declaration = failure.declaration();
    declaration.catchUpWithHotSwap();
    boolean doubtful =
        declaration.kind() != Kind.INVARIANT && declaration.usesReceiver(failure.miss().clause());
    if (doubtful) {
      Violations.warnOnce(
          breach(failure, call, true),
          "the method is synchronized and its body in "
              + pairing.server().getName()
              + " is not woven, so another thread may have changed the object before the check. Weave that class, or override the method in a @Contracted one.");
    }
    return doubtful;
  }

  Remedy remedy(Failure failure, Frame frame) {
    boolean unsafe = failure.blame() == Blame.HIERARCHY && failure.declaration().kind() == Kind.PRE;
    return unsafe ? Remedy.forUnsafe(pairing, rules, frame) : Remedy.REPORT;
  }

  boolean breaksServersInvariant(Call call) {
    Condition invariant =
        new Conditions().of(pairing.percolation(true).inv(pairing.server()), Blame.SERVER);
    return invariant.test(call, new Olds(0), 0) != null;
  }

  /** Throws or logs. */
  void report(Failure failure, Call call, boolean onExit) {
    if (CallStack.current().isInTrial) {
      throw describe(
          failure,
          call,
          onExit,
          new Trace(pairing.member(), pairing.checksItself(), null).caller());
    }
    Violations.deliver(
        breach(failure, call, onExit), rules, pairing.checksItself(), () -> parts(failure, call));
  }

  ContractViolation describe(Failure failure, Call call, boolean onExit, String caller) {
    return Violations.describe(breach(failure, call, onExit), rules, parts(failure, call), caller);
  }

  private Map<String, String> parts(Failure failure, Call call) {
    return failure.explain(call, failure.emptyParts(pairing)).shown();
  }

  private Breach breach(Failure failure, Call call, boolean onExit) {
    failure.declaration().catchUpWithHotSwap();
    return new Breach(
        failure.declaration(),
        failure.miss(),
        failure.blame(),
        onExit,
        pairing.client(),
        pairing.standsIn(),
        failure.isReadyMadeInRunningProgram(pairing),
        pairing.server(),
        pairing.member(),
        call.thrown());
  }
}
