package org.typedcontracts.internal.search;

import java.util.List;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.report.Values;
import org.typedcontracts.internal.search.program.Printer;
import org.typedcontracts.internal.search.program.Program;

/** How a search has ended. */
public record Answer(boolean passes, String text, @Nullable Throwable cause, List<String> steps) {
  /** A failure that no call is to blame for. */
  static Answer untried(String text) {
    return new Answer(false, text, null, List.of());
  }

  /** A failure of the last of these calls. */
  static Answer failed(Question question, String headline, Program program, Throwable cause) {
    boolean ownView =
        cause instanceof ContractViolation violation
            && violation.clientType() == program.server().type().raw();
    List<String> steps = Printer.steps(program, ownView);
    StringBuilder text = new StringBuilder(headline).append("\n\n");
    steps.forEach(step -> text.append("    ").append(step).append('\n'));
    text.append('\n')
        .append(
            cause instanceof ContractViolation
                ? cause.getMessage()
                : "The last step ended with " + Values.show(cause));
    if (cause instanceof Exception && !(cause instanceof TimeoutException)) {
      text.append("\nNo throws clause or @EnsuresOnThrow of ")
          .append(Text.name(question.client()))
          .append(" admits that. Add one, a precondition, or allow(...).");
    }
    if (steps.stream().anyMatch(step -> step.matches(".*\\bgiven\\d+\\b.*"))) {
      text.append("\ngiven1, given2 and so on are the objects from values(...), in their order.");
    }
    return new Answer(
        false, text.append("\nSeed: ").append(question.seed()).toString(), cause, steps);
  }
}
