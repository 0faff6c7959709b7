package org.typedcontracts.internal.audit.data;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Something that the reader should look at. Equal findings of different runs are one.
 *
 * @param problems those of the paper's P1 to P7 that apply
 * @param clause the clause that was false
 * @param edge the subtype relation that this disproves, if any
 */
public record Finding(
    Symptom symptom, List<String> problems, Call call, ClauseId clause, @Nullable Edge edge) {
  /** Whatever disproves a subtype comes first. */
  public static final Comparator<Finding> BY_GRAVITY =
      Comparator.<Finding, Boolean>comparing(finding -> finding.edge() == null)
          .thenComparing(Finding::symptom);

  /** Says that {@code subtype} is not a behavioural subtype of {@code supertype}. */
  public record Edge(String subtype, String supertype) {}

  /** What the subtype of the edge does wrong, in a few words. */
  public String offence() {
    return switch (clause.annotation()) {
      case "Requires" -> "demands more";
      case "Invariant" -> "breaks an invariant";
      default -> "breaks a promise";
    };
  }

  /** A sentence of the symptom, with each role replaced by the label of the type that has it. */
  public String fill(String sentence, UnaryOperator<String> label) {
    return sentence
        .replace("{client}", label.apply(call.client()))
        .replace("{server}", label.apply(call.server()))
        .replace("{owner}", label.apply(clause.type()))
        .replace("{subtype}", label.apply(edge == null ? call.server() : edge.subtype()))
        .replace("{supertype}", label.apply(edge == null ? clause.type() : edge.supertype()));
  }
}
