package org.typedcontracts.internal.search.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A server, and the calls that a client makes on it. */
public record Program(Shape client, Expr server, List<Call> calls) {
  /** With other calls. */
  public Program with(List<Call> others) {
    return new Program(client, server, others);
  }

  /** With one more. */
  public Program then(Call call) {
    List<Call> all = new ArrayList<>(calls);
    all.add(call);
    return with(all);
  }

  /**
   * The first calls, as a twin gets them. Those that take a twin are left out, or their number
   * would explode.
   */
  public List<Call> callsForTwin(int count) {
    return calls.subList(0, count).stream()
        .filter(call -> call.arguments().stream().noneMatch(Expr.Twin.class::isInstance))
        .toList();
  }

  /** Every expression, in the order in which {@link #map} meets them. */
  public List<Expr> nodes() {
    List<Expr> all = new ArrayList<>();
    map(
        node -> {
          all.add(node);
          return node;
        });
    return all;
  }

  /** With each expression changed, after its parts. */
  public Program map(UnaryOperator<Expr> change) {
    Expr first = map(server, change);
    return new Program(
        client,
        first,
        calls.stream()
            .map(
                call ->
                    new Call(
                        call.id(), call.method(), call.parameters(), map(call.arguments(), change)))
            .toList());
  }

  /** Whether each object that occurs twice is made in the same way both times. */
  public boolean isConsistent() {
    List<Expr.Made> made =
        nodes().stream()
            .filter(Expr.Made.class::isInstance)
            .map(Expr.Made.class::cast)
            .distinct()
            .toList();
    return made.stream().map(Expr.Made::id).distinct().count() == made.size();
  }

  private static List<Expr> map(List<Expr> all, UnaryOperator<Expr> change) {
    return all.stream().map(each -> map(each, change)).toList();
  }

  private static Expr map(Expr node, UnaryOperator<Expr> change) {
    return change.apply(
        node instanceof Expr.Made made ? made.with(map(made.parts(), change)) : node);
  }
}
