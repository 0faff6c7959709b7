package org.typedcontracts.internal.report;

import java.util.Map;
import java.util.function.Supplier;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.PostconditionViolation;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Warnings;
import org.typedcontracts.internal.settings.Rules;

/** Counts a breach, tells the listeners, and throws or logs it. */
public final class Violations {
  private Violations() {}

  /**
   * Returns only in log mode. A repeat that nobody will read is just counted.
   *
   * @param inBody whether the check runs in the member's body, and not at the call site
   * @param parts evaluates the clause again for the values of its parts
   */
  public static void deliver(
      Breach breach, Rules rules, boolean inBody, Supplier<Map<String, String>> parts) {
    Tally tally = Tally.count(breach);
    long line = rules.logs() ? tally.nextLine() : 0;
    if (line > 1) {
      String what = tally.isOthers() ? "Violations too diverse to count apart, lately: " : "";
      Log.warn(
          "{}{} (declared at {}; {} times so far)",
          what,
          Messages.headline(breach),
          breach.location(),
          line);
    }
    if (line != 1 && isUnread(rules)) {
      return;
    }
    ContractViolation violation =
        build(
            breach,
            rules,
            new Trace(breach.member(), inBody, breach.thrown()),
            rules.showsValues() ? parts.get() : Map.of());
    Listeners.tell(violation);
    if (!rules.logs()) {
      throw violation;
    }
    if (line == 1 && (rules.showsValues() || violation.getCause() == null)) {
      Log.warn("{}", Messages.headline(breach), violation);
    } else if (line == 1) {
      // The stack trace would print the cause's message, which may hold values.
      Log.warn("{}", violation.getMessage());
    }
  }

  /** Whether {@link #deliver} would do no more than count a breach, since nobody will read it. */
  public static boolean isUnread(Rules rules) {
    return rules.logs() && !Listeners.exist();
  }

  /** Logs what would be a violation, had no other thread been able to cause it. */
  public static void suspect(Breach breach) {
    if (Warnings.isFirst(breach.location().concat(breach.server().getName()))) {
      Log.warn(
          "{} (declared at {}). This is not thrown: the method is synchronized and its body in {} is not woven, so another thread may have changed the object before the check. Weave that class, or override the method in a @Contracted one.",
          Messages.headline(breach),
          breach.location(),
          breach.server().getName());
    }
  }

  private static ContractViolation build(
      Breach breach, Rules rules, Trace trace, Map<String, String> parts) {
    Exception fromClause = breach.miss().cause();
    Finding finding =
        new Finding(
            Messages.of(breach, parts, trace.caller(), rules),
            breach.thrown() != null ? breach.thrown() : fromClause,
            breach.blame(),
            breach.clause().text(),
            breach.client(),
            breach.server(),
            breach.declaration().type());
    ContractViolation violation =
        switch (breach.declaration().kind()) {
          case PRE -> new PreconditionViolation(finding);
          case POST, ON_THROW -> new PostconditionViolation(finding);
          case INVARIANT -> new InvariantViolation(finding);
        };
    if (breach.thrown() != null && fromClause != null) {
      violation.addSuppressed(fromClause);
    }
    violation.setStackTrace(trace.frames());
    return violation;
  }
}
