package org.typedcontracts.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
    Trace trace = new Trace(breach.member(), inBody, breach.thrown());
    String message =
        Messages.of(breach, rules.showsValues() ? parts.get() : Map.of(), trace.caller(), rules);
    ContractViolation violation = build(breach, message, trace, cause -> cause);
    Listeners.tell(violation);
    if (!rules.logs()) {
      throw violation;
    }
    if (line == 1) {
      // A stack trace prints the message of each cause as it is.
      Log.warn(
          "{}",
          Messages.headline(breach),
          build(
              breach,
              message,
              trace,
              cause ->
                  new Quoted(
                      cause,
                      each -> Values.show(each, breach.member(), breach.clause().text(), rules))));
    }
  }

  /** The violation for a breach, which is neither counted nor told to anyone. */
  public static ContractViolation describe(
      Breach breach, Rules rules, Map<String, String> parts, String caller) {
    return build(
        breach,
        Messages.of(breach, parts, caller, rules),
        new Trace(breach.member(), false, null),
        cause -> cause);
  }

  /** Whether {@link #deliver} would do no more than count a breach, since nobody will read it. */
  public static boolean isUnread(Rules rules) {
    return rules.logs() && !Listeners.exist();
  }

  /** Logs what would be a violation but for a doubt, which is told with its remedy. */
  public static void warnOnce(Breach breach, String doubt) {
    if (Warnings.isFirst(
        breach.location() + breach.server().getName() + breach.member().getName())) {
      Log.warn(
          "{} (declared at {}). This is not thrown: {}",
          Messages.headline(breach),
          breach.location(),
          doubt);
    }
  }

  private static ContractViolation build(
      Breach breach, String message, Trace trace, UnaryOperator<Exception> quoting) {
    List<Exception> causes =
        Stream.of(breach.thrown(), breach.miss().cause())
            .filter(Objects::nonNull)
            .map(quoting)
            .toList();
    Finding finding =
        new Finding(
            message,
            causes.isEmpty() ? null : causes.get(0),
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
    causes.stream().skip(1).forEach(violation::addSuppressed);
    violation.setStackTrace(trace.frames());
    return violation;
  }
}
