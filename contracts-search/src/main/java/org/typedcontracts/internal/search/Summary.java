package org.typedcontracts.internal.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.plan.Oracle;
import org.typedcontracts.internal.report.Values;
import org.typedcontracts.internal.view.Kind;

/** Says what a search has tried, when no call has failed. */
final class Summary {
  private Summary() {}

  static Answer ofNoServer(Question question, @Nullable Throwable refusal) {
    return new Answer(
        false,
        "The search of "
            + question.title()
            + " tried nothing: it could not make a server. Give by(...) a supplier, or values(...) for the constructor's parameters."
            + (refusal == null ? "" : " The last attempt ended with " + Values.show(refusal)),
        refusal,
        List.of());
  }

  /** Takes the time at which the search was stopped, or 0. */
  static Answer of(Stage stage, int seconds) {
    Question question = stage.question;
    StringBuilder text = new StringBuilder();
    List<String> faults = new ArrayList<>();
    Set<Oracle.Clause> all = new LinkedHashSet<>();
    Set<Oracle.Clause> evaluated = new HashSet<>();
    for (Operation operation : stage.operations.values()) {
      String name = Text.name(question.client(), operation.method);
      boolean hasClause = false;
      for (Oracle oracle : stage.oraclesOf(operation.method).toList()) {
        all.addAll(oracle.clauses());
        oracle.clauses().stream()
            .filter(clause -> !oracle.unevaluated().contains(clause))
            .forEach(evaluated::add);
        hasClause |=
            oracle.clauses().stream()
                .anyMatch(clause -> clause.declaration().kind() != Kind.INVARIANT);
      }
      String reason =
          operation.lacks == null
              ? "no arguments met its precondition"
              : "no " + Text.name(operation.lacks.raw()) + " could be made";
      text.append("\n  ")
          .append(name)
          .append(": ")
          .append(operation.calls == 0 ? "never called, as " + reason : operation.calls + " calls");
      if (operation.calls == 0 && hasClause) {
        faults.add(
            name
                + " has a contract and was never called, as "
                + reason
                + ". Give values(...), more calls(...) or a server in the right state; or leave it out with without(\""
                + operation.method.getName()
                + "\").");
      }
    }
    all.stream()
        .filter(clause -> !evaluated.contains(clause))
        .forEach(
            clause ->
                text.append("\n  Never evaluated: ")
                    .append(Text.oneLine(clause.text()))
                    .append(" (")
                    .append(clause.declaration().location(clause.index()))
                    .append(')'));
    int calls = stage.operations.values().stream().mapToInt(operation -> operation.calls).sum();
    if (faults.isEmpty()
        && evaluated.stream().noneMatch(clause -> isAbout(question.client(), clause))) {
      faults.add(
          "It evaluated no clause. Give "
              + Text.name(question.client())
              + " a contract, leave fewer methods out, or allow more calls(...).");
    }
    String counts =
        calls
            + " calls with seed "
            + question.seed()
            + (seconds > 0 ? ", stopped after " + seconds + " s" : "")
            + text;
    return faults.isEmpty()
        ? new Answer(true, question.title() + ": no failure in " + counts, null, List.of())
        : Answer.untried(
            "The search of "
                + question.title()
                + " is incomplete.\n"
                + String.join("\n", faults)
                + "\n"
                + counts);
  }

  /** Every object has Object's laws, which say something only of a class with its own equality. */
  private static boolean isAbout(Class<?> client, Oracle.Clause clause) {
    return clause.declaration().type() != Object.class
        || client == Object.class
        || (!client.isInterface()
            && Operation.methodsOf(client).stream()
                .anyMatch(
                    method ->
                        method.getName().equals("equals")
                            && method.getDeclaringClass() != Object.class));
  }
}
