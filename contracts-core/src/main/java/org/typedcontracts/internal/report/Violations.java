package org.typedcontracts.internal.report;

import java.util.Map;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.PostconditionViolation;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.internal.Text;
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
      log()
          .warn(
              "{}{} (declared at {}; {} times so far)",
              what,
              Messages.headline(breach),
              breach.location(),
              line);
    }
    if (rules.logs() && line != 1 && !Listeners.exist()) {
      return;
    }
    ContractViolation violation =
        build(
            breach,
            rules,
            new Trace(breach.member(), inBody),
            rules.showsValues() ? parts.get() : Map.of());
    Listeners.tell(violation);
    if (!rules.logs()) {
      throw violation;
    }
    if (line == 1 && (rules.showsValues() || violation.getCause() == null)) {
      log().warn("{}", Messages.headline(breach), violation);
    } else if (line == 1) {
      // The stack trace would print the cause's message, which may hold values.
      log().warn("{}", violation.getMessage());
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
    violation.setStackTrace(trace.framesFor(breach));
    return violation;
  }

  private static Logger log() {
    return LoggerFactory.getLogger(Text.LOGGER);
  }
}
