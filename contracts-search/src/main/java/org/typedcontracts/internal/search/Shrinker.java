package org.typedcontracts.internal.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.typedcontracts.internal.search.program.Call;
import org.typedcontracts.internal.search.program.Expr;
import org.typedcontracts.internal.search.program.Form;
import org.typedcontracts.internal.search.program.Program;
import org.typedcontracts.internal.search.program.Scalars;
import org.typedcontracts.internal.search.program.Scale;

/** Makes a failing program shorter and simpler, until no single change keeps the failure. */
record Shrinker(Stage stage, Optional<Form> simplestServer) {
  private static final int MAX_SECONDS = 20;

  Run.Fault shrink(Run.Fault found) {
    long start = System.nanoTime();
    Run.Fault least = found;
    while (true) {
      Optional<Run.Fault> next =
          candidates(least.program())
              .takeWhile(
                  program -> System.nanoTime() - start < TimeUnit.SECONDS.toNanos(MAX_SECONDS))
              .map(program -> Run.replay(stage, program, null))
              .filter(fault -> fault != null && fault.isLike(found))
              .findFirst();
      if (next.isEmpty()) {
        return least;
      }
      least = next.get();
    }
  }

  private Stream<Program> candidates(Program program) {
    return Stream.<Supplier<Stream<Program>>>of(
            () -> shorter(program),
            () -> aheadOfACall(program),
            () -> plainerServer(program),
            () -> simpler(program))
        .flatMap(Supplier::get);
  }

  /** Without runs of calls, the longest first; then without any two, which may undo each other. */
  private static Stream<Program> shorter(Program program) {
    int count = program.calls().size();
    Stream<Program> runs =
        IntStream.iterate(count / 2, size -> size > 0, size -> size / 2)
            .boxed()
            .flatMap(
                size ->
                    IntStream.iterate(0, from -> from + size < count, from -> from + size)
                        .mapToObj(from -> without(program, i -> i >= from && i < from + size)));
    Stream<Program> pairs =
        IntStream.range(0, count <= 20 ? count - 1 : 0)
            .boxed()
            .flatMap(
                one ->
                    IntStream.range(0, one)
                        .mapToObj(other -> without(program, i -> i == one || i == other)));
    return Stream.concat(runs, pairs);
  }

  private static Program without(Program program, IntPredicate gone) {
    return program.with(
        IntStream.range(0, program.calls().size())
            .filter(gone.negate())
            .mapToObj(program.calls()::get)
            .toList());
  }

  /** Without a call whose work one step in an argument of the constructor may do. */
  private static Stream<Program> aheadOfACall(Program program) {
    if (!(program.server() instanceof Expr.Made made) || program.calls().size() < 2) {
      return Stream.empty();
    }
    List<Call> fewer = without(program, i -> i == 0).calls();
    return IntStream.range(0, made.parts().size())
        .boxed()
        .flatMap(
            at ->
                neighbours(made.parts().get(at))
                    .map(
                        next -> {
                          List<Expr> parts = new ArrayList<>(made.parts());
                          parts.set(at, next);
                          return new Program(program.client(), made.with(parts), fewer);
                        }));
  }

  private static Stream<Expr> neighbours(Expr node) {
    Object value = node instanceof Expr.Literal literal ? literal.value() : null;
    Scale scale = value == null ? null : Scale.ofValue(value);
    return value == null || scale == null
        ? Stream.empty()
        : Stream.of(BigDecimal.ONE.negate(), BigDecimal.ONE)
            .flatMap(step -> scale.find(scale.position().apply(value).add(step)).stream())
            .map(next -> new Expr.Literal(node.type(), next));
  }

  private Stream<Program> plainerServer(Program program) {
    return program.server() instanceof Expr.Made made && !made.parts().isEmpty()
        ? simplestServer.stream()
            .map(
                form ->
                    new Program(
                        program.client(),
                        new Expr.Made(made.id(), made.type(), form, List.of()),
                        program.calls()))
        : Stream.empty();
  }

  /** Equal values change together first, since a failure often needs them to be equal. */
  private static Stream<Program> simpler(Program program) {
    List<Expr> nodes = program.nodes();
    Stream<Program> together =
        nodes.stream()
            .distinct()
            .flatMap(
                node ->
                    simpler(node)
                        .map(less -> program.map(each -> each.equals(node) ? less : each)));
    Stream<Program> alone =
        IntStream.range(0, nodes.size())
            .boxed()
            .filter(
                at ->
                    nodes.get(at) instanceof Expr.Literal
                        && Collections.frequency(nodes, nodes.get(at)) > 1)
            .flatMap(
                at ->
                    simpler(nodes.get(at))
                        .map(
                            less -> {
                              AtomicInteger position = new AtomicInteger();
                              return program.map(
                                  each -> position.getAndIncrement() == at ? less : each);
                            }))
            .filter(Program::isConsistent);
    return Stream.concat(together, alone);
  }

  private static Stream<Expr> simpler(Expr node) {
    if (node instanceof Expr.Literal literal && literal.value() != null) {
      return Scalars.simpler(literal.value()).stream()
          .map(value -> new Expr.Literal(literal.type(), value));
    }
    if (node instanceof Expr.Made made && made.form().isVariadic()) {
      int count = made.parts().size();
      Stream<List<Expr>> half =
          count > 2 ? Stream.of(made.parts().subList(0, count / 2)) : Stream.empty();
      return Stream.concat(
              half,
              IntStream.range(0, count)
                  .mapToObj(
                      gone ->
                          IntStream.range(0, count)
                              .filter(i -> i != gone)
                              .mapToObj(made.parts()::get)
                              .toList()))
          .map(made::with);
    }
    return node instanceof Expr.Made made
            && made.type().raw() == String.class
            && made.form().maker() == null
        ? made.parts().stream()
        : Stream.empty();
  }
}
