package org.typedcontracts.internal.search;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.search.draw.Drawer;
import org.typedcontracts.internal.search.draw.Pool;
import org.typedcontracts.internal.search.draw.Servers;
import org.typedcontracts.internal.search.program.Call;
import org.typedcontracts.internal.search.program.Expr;
import org.typedcontracts.internal.search.program.Program;
import org.typedcontracts.internal.search.program.Shape;
import org.typedcontracts.internal.trial.Trial;

/** Runs random programs until one fails or the budget is spent. */
final class Search {
  private static final List<Integer> LENGTHS = List.of(2, 5, 5, 20, 20, 100, 100);
  private static final int ATTEMPTS_PER_CALL = 24;
  private static final int REPLAYS = 3;
  private static final int MAX_SECONDS = 60;

  private final Question question;
  private final Stage stage;
  private final @Nullable Path audit;
  private final Random random;
  private final Pool pool = new Pool();
  private final Servers servers;
  private final long started = System.nanoTime();
  private final Set<Class<?>> met = new HashSet<>();

  private int spent;
  private @Nullable Throwable refusal;

  Search(Question question, Watchdog watchdog, @Nullable Path audit) {
    this.question = question;
    this.audit = audit;
    stage = new Stage(question, watchdog);
    // Neighbouring seeds would begin alike.
    random = new Random(new SplittableRandom(question.seed()).nextLong());
    servers =
        Servers.of(question.client(), question.server(), question.supplier(), question.given());
  }

  Answer run() {
    servers.makers().forEach(maker -> learn(stage.ofMaker(maker)));
    while (spent < question.calls() && !isLate()) {
      Run.Fault fault = explore();
      if (fault != null) {
        return report(fault);
      }
    }
    return met.isEmpty()
        ? Summary.ofNoServer(question, refusal)
        : Summary.of(stage, isLate() ? MAX_SECONDS : 0);
  }

  private boolean isLate() {
    return System.nanoTime() - started > TimeUnit.SECONDS.toNanos(MAX_SECONDS);
  }

  private Run.@Nullable Fault explore() {
    spent++;
    pool.forgetRun();
    Drawer drawer = new Drawer(random, pool, servers, question.given());
    Expr server = drawer.server();
    if (server == null) {
      return null;
    }
    Run run = new Run(stage, new Program(drawer.client(), server, List.of()));
    try {
      Run.Fault fault = run.start();
      if (fault == null && met.add(run.state().getClass())) {
        stage.operations.keySet().forEach(method -> learn(run.trial(method)));
      }
      return fault != null ? fault : calls(run, drawer);
    } catch (Run.Refused e) {
      refusal = e.getCause() == null ? refusal : e.getCause();
      if (refusal instanceof VirtualMachineError) {
        servers.avoidHugeNumbers();
      }
      return null;
    }
  }

  private void learn(Trial trial) {
    trial.oracle().clauses().forEach(clause -> pool.addConstantsOf(clause.text()));
  }

  /** Half of the runs favour one or two methods, and so drive the state far in one direction. */
  private Run.@Nullable Fault calls(Run run, Drawer drawer) throws Run.Refused {
    // Object's methods seldom change anything.
    List<Operation> all =
        stage.operations.values().stream()
            .flatMap(
                each ->
                    Collections.nCopies(
                        each.method.getDeclaringClass() == Object.class ? 1 : 4, each)
                        .stream())
            .toList();
    if (all.isEmpty()) {
      return null;
    }
    List<Operation> favoured =
        random.nextBoolean()
            ? all
            : Stream.generate(() -> pick(all)).limit(1 + random.nextInt(2)).toList();
    drawer.beginCalls(run.program().server());
    for (int left = pick(LENGTHS); left > 0 && spent < question.calls() && !isLate(); left--) {
      spent++;
      Run.Fault fault = attempt(run, drawer, pick(random.nextInt(8) == 0 ? all : favoured));
      if (fault != null) {
        return fault;
      }
    }
    return null;
  }

  /** Looks for arguments that the client's contract admits, changing one at a time or all. */
  private Run.@Nullable Fault attempt(Run run, Drawer drawer, Operation operation)
      throws Run.Refused {
    Method method = operation.method;
    Trial trial = run.trial(method);
    List<Shape> parameters = drawer.parametersOf(method);
    List<Expr> arguments = new ArrayList<>();
    for (int attempt = 0; attempt < (parameters.isEmpty() ? 1 : ATTEMPTS_PER_CALL); attempt++) {
      int changed =
          arguments.isEmpty() || random.nextInt(3) == 0 ? -1 : random.nextInt(parameters.size());
      for (int i = 0; i < parameters.size(); i++) {
        Expr drawn =
            changed < 0 || changed == i
                ? drawer.argument(method, parameters.get(i), operation.takesNull(i), attempt > 0)
                : arguments.get(i);
        if (drawn == null) {
          operation.lacks = parameters.get(i);
          return null;
        }
        arguments.subList(i, Math.min(i + 1, arguments.size())).clear();
        arguments.add(i, drawn);
      }
      Call call = new Call(drawer.nextId(), method, parameters, List.copyOf(arguments));
      @Nullable Object[] values;
      try {
        values = run.arguments(call);
      } catch (Run.Refused e) {
        continue;
      }
      if (!parameters.isEmpty() && attempt % 4 == 0) {
        trial.explain(run.state(), values, pool.freshState());
      }
      // Now and then the first draw only serves to learn the values of the state.
      if ((attempt > 0 || parameters.isEmpty() || drawer.isSteady() || random.nextBoolean())
          && trial.admits(run.state(), values)) {
        operation.calls++;
        Run.Fault fault = run.perform(call, values, null);
        drawer.remember(call, run.resultOf(call));
        return fault;
      }
    }
    return null;
  }

  private Answer report(Run.Fault found) {
    String headline =
        Text.name(found.program().server().type().raw())
            + " cannot stand in for "
            + Text.name(question.client())
            + ":";
    stage.watchdog.found(Answer.failed(question, headline, found.program(), found.cause()));
    // Each run would fill the heap again.
    if (found.cause() instanceof OutOfMemoryError) {
      return Answer.failed(question, headline, found.program(), found.cause());
    }
    Run.Fault least =
        repeats(found)
            ? new Shrinker(stage, servers.simplest(found.program().server().type())).shrink(found)
            : found;
    if (!repeats(least)) {
      return Answer.failed(
          question,
          "The search of "
              + question.title()
              + " failed, but the code does not repeat itself: the same steps can pass. Look for static state, clocks, random numbers, or a supplier that gives the same object again.",
          least.program(),
          least.cause());
    }
    if (audit != null) {
      Run.replay(stage, least.program(), audit);
    }
    return Answer.failed(question, headline, least.program(), least.cause());
  }

  private boolean repeats(Run.Fault fault) {
    return Stream.generate(() -> Run.replay(stage, fault.program(), null))
        .limit(REPLAYS)
        .allMatch(
            again ->
                again != null
                    && again.isLike(fault)
                    && again.program().calls().size() == fault.program().calls().size());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
