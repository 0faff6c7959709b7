package org.typedcontracts.internal.search.program;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.typedcontracts.internal.view.Types;

/** Writes a program as Java statements. */
public final class Printer {
  private static final String SERVER = "server";

  private final Program program;
  private final Shape held;
  private final List<String> steps = new ArrayList<>();
  private final Map<Integer, Integer> uses = new HashMap<>();
  private final Map<Integer, String> variables = new HashMap<>();
  private int twins;

  private Printer(Program program, Shape held) {
    this.program = program;
    this.held = held;
  }

  /**
   * Takes whether the caller must hold the server's own class, to meet a clause that only that has.
   */
  public static List<String> steps(Program program, boolean asItself) {
    Shape own = program.server().type();
    return new Printer(program, asItself && own.isNameable() ? own : program.client()).print();
  }

  private List<String> print() {
    for (int i = 0; i < program.calls().size(); i++) {
      for (Expr argument : program.calls().get(i).arguments()) {
        count(argument, i);
      }
    }
    steps.add(held.source() + " " + SERVER + " = " + source(program.server(), 0) + ";");
    for (int i = 0; i < program.calls().size(); i++) {
      Call call = program.calls().get(i);
      String source = call(SERVER, call, i);
      steps.add(
          (uses.containsKey(call.id()) ? "var " + declare(call.id(), "result") + " = " : "")
              + source
              + ";");
    }
    return steps;
  }

  private void count(Expr expression, int at) {
    if (expression instanceof Expr.Result result) {
      uses.merge(result.call(), 1, Integer::sum);
    } else if (expression instanceof Expr.Made made
        && uses.merge(made.id(), 1, Integer::sum) == 1) {
      made.parts().forEach(part -> count(part, at));
    } else if (expression instanceof Expr.Twin) {
      program
          .callsForTwin(at)
          .forEach(call -> call.arguments().forEach(argument -> count(argument, at)));
    }
  }

  private String call(String receiver, Call call, int at) {
    return receiver
        + "."
        + call.method().getName()
        + "("
        + String.join(
            ", ", arguments(held.raw(), call.method(), call.parameters(), call.arguments(), at))
        + ")";
  }

  private List<String> arguments(
      Class<?> owner, Executable member, List<Shape> parameters, List<Expr> arguments, int at) {
    boolean overloaded =
        Stream.<Executable>concat(
                Types.constructors(owner).stream(),
                Types.downTo(owner).stream().flatMap(type -> Types.methods(type).stream()))
            .anyMatch(
                other ->
                    other.getName().equals(member.getName())
                        && other.getParameterCount() == parameters.size()
                        && !Arrays.equals(other.getParameterTypes(), member.getParameterTypes()));
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Expr argument = arguments.get(i);
      Class<?> wanted = parameters.get(i).raw();
      Class<?> actual =
          argument instanceof Expr.Self || argument instanceof Expr.Twin
              ? held.raw()
              : argument.type().raw();
      String source = source(argument, at);
      boolean vague =
          source.equals("null")
              || source.contains("->")
              || wanted != actual
              || (!wanted.isPrimitive() && Number.class.isAssignableFrom(wanted));
      boolean cast =
          (overloaded && vague)
              || !parameters.get(i).boxed().raw().isAssignableFrom(Shape.of(actual).boxed().raw());
      sources.add(
          cast
              ? "("
                  + parameters.get(i).source()
                  + ") "
                  + (source.startsWith("-") ? "(" + source + ")" : source)
              : source);
    }
    return sources;
  }

  private String source(Expr expression, int at) {
    if (expression instanceof Expr.Literal literal) {
      return Scalars.source(literal.value());
    } else if (expression instanceof Given given) {
      return given.name();
    } else if (expression instanceof Expr.Result result) {
      return Objects.requireNonNull(variables.get(result.call()));
    } else if (expression instanceof Expr.Twin) {
      return twin(at);
    } else if (expression instanceof Expr.Made made) {
      return variables.containsKey(made.id()) ? variables.get(made.id()) : made(made, at);
    }
    return SERVER;
  }

  private String made(Expr.Made made, int at) {
    Executable maker = made.form().maker();
    String source =
        made.form()
            .source()
            .apply(
                maker == null
                    ? made.parts().stream().map(part -> source(part, at)).toList()
                    : arguments(
                        maker.getDeclaringClass(),
                        maker,
                        made.form().parameters(),
                        made.parts(),
                        at));
    if (uses.getOrDefault(made.id(), 0) < 2) {
      return source;
    }
    String name = declare(made.id(), "value");
    steps.add(made.type().source() + " " + name + " = " + source + ";");
    return name;
  }

  private String twin(int at) {
    String name = "twin" + ++twins;
    steps.add(held.source() + " " + name + " = " + source(program.server(), at) + ";");
    program.callsForTwin(at).forEach(call -> steps.add(call(name, call, at) + ";"));
    return name;
  }

  private String declare(int id, String stem) {
    String name = stem + (variables.size() + 1);
    variables.put(id, name);
    return name;
  }
}
