package org.typedcontracts.internal.audit.judge;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.audit.store.Journal;
import org.typedcontracts.internal.plan.Plan;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.settings.Unsafe;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;

/**
 * Runs the checks that a call would have without an audit, and lets an {@link Auditor} watch. The
 * real check goes first, so that it sees what it would have seen alone, and nothing that the audit
 * throws gets out.
 */
public final class AuditCheck implements Duty {
  private final Extent extent;
  private final Pairing pairing;
  private final Rules rules;
  private final boolean invariants;
  private final Plan enforced;

  /** Made on first use, where checking is suspended and a failure is contained. */
  private volatile @Nullable Auditor auditor;

  /** Audits a pairing into the directory that the rules name. */
  public AuditCheck(Pairing pairing, Rules rules, boolean invariants) {
    extent = new Extent(pairing.wovenBody(), true, pairing.phase().hasExit(), true);
    this.pairing = pairing;
    this.rules = rules;
    this.invariants = invariants;
    enforced = Plan.of(pairing, rules.beneathAudit(), invariants);
  }

  @Override
  public Extent extent() {
    return extent;
  }

  /** The exit of a call that the auditor has no interest in. */
  @Override
  public void exit(Frame frame) {
    enforced.exit(frame);
  }

  @Override
  public Duty enter(Frame frame) {
    // A redirected call is over, and the object changed, when the real check returns.
    boolean watchFirst = rules.unsafe() == Unsafe.REDIRECT;
    Auditor.Entered entered = watchFirst ? watchEntry(frame) : null;
    Duty real;
    try {
      real = enforced.enter(frame);
    } catch (Error rejection) {
      if (!watchFirst) {
        watchEntry(frame);
      }
      throw rejection;
    }
    if (!watchFirst) {
      entered = watchEntry(frame);
    }
    return entered != null ? new Watched(real, entered) : real == enforced ? this : real;
  }

  private Auditor.@Nullable Entered watchEntry(Frame frame) {
    Auditor.Entered entered;
    try {
      entered = auditor().enter(frame);
    } catch (Throwable problem) {
      giveUp(problem);
      return null;
    }
    try {
      if (entered != null) {
        auditor().capture(frame, entered);
      }
      return entered;
    } catch (Error problem) {
      giveUp(problem);
      return null;
    }
  }

  private final class Watched implements Duty {
    private final Duty real;
    private final Auditor.Entered entered;

    Watched(Duty real, Auditor.Entered entered) {

      this.real = real;
      this.entered = entered;
    }

    @Override
    public Extent extent() {
      return extent;
    }

    @Override
    public Duty enter(Frame frame) {
      return this;
    }

    @Override
    public void exit(Frame frame) {
      try {
        real.exit(frame);
      } finally {
        watchExit(frame);
      }
    }

    private void watchExit(Frame frame) {
      try {
        // Without the monitor it might see another thread's work, so the exit stays unknown.
        if (!pairing.losesMonitor() || Thread.holdsLock(frame.self)) {
          auditor().exit(frame, entered);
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
