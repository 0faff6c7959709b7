package org.typedcontracts.internal.search;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.internal.search.program.Call;
import org.typedcontracts.internal.search.program.Expr;
import org.typedcontracts.internal.search.program.Form;
import org.typedcontracts.internal.search.program.Given;
import org.typedcontracts.internal.search.program.Program;
import org.typedcontracts.internal.search.program.Scalars;
import org.typedcontracts.internal.trial.Ending;
import org.typedcontracts.internal.trial.Trial;

/** The life of one server. Each value is made once, as the printed steps would make it. */
final class Run {
  /** A step that the client could not take, or not without breaking a contract itself. */
  static final class Refused extends Exception {
    private static final long serialVersionUID = 1;

    Refused(@Nullable Throwable reason) {
      super(null, reason, false, false);
    }
  }

  /** A program, cut off after the step that failed. */
  record Fault(Program program, Throwable cause) {
    boolean isLike(Fault other) {
      return cause.getClass() == other.cause.getClass()
          && (!(cause instanceof ContractViolation one)
              || (one.clause().equals(((ContractViolation) other.cause).clause())
                  && one.blame() == ((ContractViolation) other.cause).blame()));
    }
  }

  private final Stage stage;
  private final Map<Integer, @Nullable Object> values = new HashMap<>();
  private Program program;
  private @Nullable Object server;

  Run(Stage stage, Program empty) {
    this.stage = stage;
    this.program = empty;
  }

  /** Runs a program from its start. An audit sees its last call. */
  static @Nullable Fault replay(Stage stage, Program program, @Nullable Path audit) {
    Run run = new Run(stage, program.with(List.of()));
    try {
      Fault fault = run.start();
      for (int i = 0; fault == null && i < program.calls().size(); i++) {
        Call call = program.calls().get(i);
        Object[] arguments = run.arguments(call);
        if (!run.trial(call.method()).admits(run.state(), arguments)) {
          return null;
        }
        fault = run.perform(call, arguments, i == program.calls().size() - 1 ? audit : null);
      }
      return fault;
    } catch (Refused e) {
      return null;
    }
  }

  /** The steps so far. */
  Program program() {
    return program;
  }

  /** The object that the clauses read. */
  Object state() {
    return Trial.serverBehind(Objects.requireNonNull(server));
  }

  Trial trial(Method method) {
    return stage.ofCall(state().getClass(), method);
  }

  @Nullable Object resultOf(Call call) {
    return values.get(call.id());
  }

  /**
   * Makes the server. An exception or a failed assert in its constructor is a refusal of the
   * arguments.
   */
  @Nullable Fault start() throws Refused {
    stage.watchdog.begin(program);
    try {
      server =
          program.server() instanceof Expr.Made made
              ? make(made, all(made.parts()))
              : value(program.server());
    } catch (PreconditionViolation demanded) {
      throw new Refused(demanded);
    } catch (ContractViolation broken) {
      return new Fault(program, broken);
    }
    return null;
  }

  @Nullable Object[] arguments(Call call) throws Refused {
    stage.watchdog.begin(program.then(call));
    return all(call.arguments());
  }

  /** Makes a call that the client's contract admits. */
  @Nullable Fault perform(Call call, @Nullable Object[] arguments, @Nullable Path audit)
      throws Refused {
    program = program.then(call);
    try {
      Ending ending =
          trial(call.method())
              .call(state(), arguments, () -> Form.invoke(call.method(), server, arguments), audit);
      values.put(call.id(), ending.result());
      Exception thrown = ending.thrown();
      return thrown == null || isAdmitted(call.method(), thrown)
          ? null
          : new Fault(program, thrown);
    } catch (Watchdog.GivenUp e) {
      throw e;
    } catch (Error e) {
      // A lambda that the search has made up need not keep its interface's contract.
      if (e instanceof ContractViolation violation
          && Form.isMadeUp(violation.serverType())
          && violation.blame() == Blame.SERVER) {
        throw new Refused(e);
      }
      return new Fault(program, e);
    } finally {
      Thread.interrupted();
    }
  }

  private boolean isAdmitted(Method method, Exception thrown) {
    return stage.operation(method).admits(thrown)
        || stage.question.allowed().stream().anyMatch(type -> type.isInstance(thrown));
  }

  private @Nullable Object[] all(List<Expr> expressions) throws Refused {
    @Nullable Object[] all = new Object[expressions.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = value(expressions.get(i));
    }
    return all;
  }

  private @Nullable Object value(Expr expression) throws Refused {
    if (expression instanceof Expr.Literal literal) {
      return Scalars.evaluate(literal.value());
    } else if (expression instanceof Given given) {
      return given.value();
    } else if (expression instanceof Expr.Result result) {
      return Optional.ofNullable(values.get(result.call()))
          .filter(result.type().raw()::isInstance)
          .orElseThrow(() -> new Refused(null));
    } else if (expression instanceof Expr.Twin) {
      return twin();
    } else if (expression instanceof Expr.Made made) {
      if (!values.containsKey(made.id())) {
        values.put(made.id(), argument(made));
      }
      return values.get(made.id());
    }
    return server;
  }

  private Object argument(Expr.Made made) throws Refused {
    try {
      return make(made, all(made.parts()));
    } catch (ContractViolation e) {
      throw new Refused(e);
    }
  }

  private Object make(Expr.Made made, @Nullable Object[] parts) throws Refused {
    Executable maker = made.form().maker();
    Callable<@Nullable Object> body = () -> made.form().builder().build(parts);
    try {
      if (maker != null && !stage.ofMaker(maker).admits(null, parts)) {
        throw new Refused(null);
      }
      Ending ending =
          maker == null ? Trial.endingOf(body) : stage.ofMaker(maker).call(null, parts, body, null);
      Object object = ending.result();
      if (object == null) {
        throw new Refused(ending.thrown());
      }
      if (maker != null || made == program.server()) {
        Object state = Trial.serverBehind(object);
        stage.ofNew(state.getClass(), maker).checkNew(state);
      }
      return object;
    } catch (ContractViolation | Watchdog.GivenUp e) {
      throw e;
    } catch (Error e) {
      throw new Refused(e);
    }
  }

  /** A second server that has been made, and called, as the first has. */
  private Object twin() throws Refused {
    Run other = new Run(stage, program.with(List.of()));
    Object twin = Objects.requireNonNull(other.value(program.server()));
    for (Call call : program.callsForTwin(program.calls().size())) {
      @Nullable Object[] arguments = all(call.arguments());
      Object state = Trial.serverBehind(twin);
      Trial trial = stage.ofCall(state.getClass(), call.method());
      try {
        if (!trial.admits(state, arguments)
            || trial
                    .call(state, arguments, () -> Form.invoke(call.method(), twin, arguments), null)
                    .thrown()
                != null) {
          throw new Refused(null);
        }
      } catch (Error e) {
        throw new Refused(e);
      }
    }
    return twin;
  }
}
