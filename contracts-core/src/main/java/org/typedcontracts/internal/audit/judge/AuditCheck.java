package org.typedcontracts.internal.audit.judge;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.audit.store.Journal;
import org.typedcontracts.internal.plan.Check;
import org.typedcontracts.internal.plan.Ending;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.plan.Plan;
import org.typedcontracts.internal.plan.Promise;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.settings.Unsafe;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Role;

/**
 * Runs the checks that a call would have without an audit, and lets an {@link Auditor} watch. The
 * real check goes first, so that it sees what it would have seen alone, and nothing that the audit
 * throws gets out.
 */
public final class AuditCheck implements Check {
  private final Pairing pairing;
  private final Rules rules;
  private final boolean invariants;
  private final Plan enforced;
  private final Check lenient;

  /** Made on first use, where checking is suspended and a failure is contained. */
  private volatile @Nullable Auditor auditor;

  /** Audits a pairing into the directory that the rules name. */
  public AuditCheck(Pairing pairing, Rules rules, boolean invariants) {
    this.pairing = pairing;
    this.rules = rules;
    this.invariants = invariants;
    enforced = Plan.of(pairing, rules.beneathAudit(), invariants);
    lenient =
        invariants && pairing.phase() == Phase.WHOLE ? new AuditCheck(pairing, rules, false) : this;
  }

  @Override
  public Check withoutInvariants() {
    return lenient;
  }

  @Override
  public Role enter(Frame frame, Invocation call) {
    // A redirected call is over, and the object changed, when the real check returns.
    boolean watchFirst = rules.unsafe() == Unsafe.REDIRECT;
    Auditor.Entered entered = watchFirst ? watchEntry(frame, call) : null;
    Role real;
    try {
      real = enforced.enter(frame, call);
    } catch (Error rejection) {
      if (!watchFirst) {
        watchEntry(frame, call);
      }
      throw rejection;
    }
    if (!watchFirst) {
      entered = watchEntry(frame, call);
    }
    return entered == null ? real : new Watched(real, entered);
  }

  private Auditor.@Nullable Entered watchEntry(Frame frame, Invocation call) {
    Auditor.Entered entered;
    try {
      entered = auditor().enter(frame.stack, call);
    } catch (Throwable problem) {
      giveUp(problem);
      return null;
    }
    try {
      if (entered != null) {
        auditor().capture(call, entered);
      }
      return entered;
    } catch (Error problem) {
      giveUp(problem);
      return null;
    }
  }

  private final class Watched extends Promise {
    private final Role real;
    private final Auditor.Entered entered;

    Watched(Role real, Auditor.Entered entered) {
      super(real.body, true);
      this.real = real;
      this.entered = entered;
    }

    @Override
    public void exit(Frame frame, Invocation call, Ending ending) {
      try {
        if (real instanceof Promise promise) {
          promise.exit(frame, call, ending);
        }
      } finally {
        watchExit(frame, call, ending);
      }
    }

    private void watchExit(Frame frame, Invocation call, Ending ending) {
      try {
        // Without the monitor it might see another thread's work, so the exit stays unknown.
        if (!pairing.losesMonitor() || Thread.holdsLock(call.self())) {
          auditor().exit(frame.stack, call, entered, ending);
        }
      } catch (Throwable problem) {
        giveUp(problem);
      }
    }
  }

  private Auditor auditor() {
    Auditor known = auditor;
    if (known == null) {
      known = new Auditor(pairing, rules, invariants, journal());
      auditor = known;
    }
    return known;
  }

  private Journal journal() {
    return Journal.of(Objects.requireNonNull(rules.audit()));
  }

  /** Names only the class of the problem, whose message may hold values and differ each time. */
  private void giveUp(Throwable problem) {
    try {
      journal()
          .notice(
              "Some calls of "
                  + Text.name(pairing.member().getDeclaringClass(), pairing.member())
                  + " were not fully audited: loading or evaluating a clause threw "
                  + problem.getClass().getName()
                  + ".");
    } catch (Throwable noRoom) {
      // Out of stack or memory. The call matters more than the notice.
    }
  }
}
