package org.typedcontracts.internal.search.draw;

import java.io.Serializable;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.search.program.Call;
import org.typedcontracts.internal.search.program.Expr;
import org.typedcontracts.internal.search.program.Form;
import org.typedcontracts.internal.search.program.Given;
import org.typedcontracts.internal.search.program.Scalars;
import org.typedcontracts.internal.search.program.Scale;
import org.typedcontracts.internal.search.program.Shape;

/** Draws the server and the arguments of one run. */
public final class Drawer {
  private static final int MAX_DEPTH = 4;
  private static final int MAX_ELEMENTS = 120;
  private static final int MAX_CALLS_FOR_TWIN = 12;

  private final Random random;
  private final Pool pool;
  private final Servers servers;
  private final List<Given> given;
  private final ScalarDrawer scalars;
  private final Class<?> element;
  private final Shape server;
  private final Bindings bindings;
  private final ScalarDrawer.Manner manner;

  /** The objects that earlier calls took or gave. */
  private final List<Expr> objects = new ArrayList<>();

  private ScalarDrawer.Manner now = ScalarDrawer.Manner.VARIED;
  private boolean huge = true;
  private int ids;
  private int calls;

  /** Settles what the type variables stand for in this run. */
  public Drawer(Random random, Pool pool, Servers servers, List<Given> given) {
    this.random = random;
    this.pool = pool;
    this.servers = servers;
    this.given = given;
    scalars = new ScalarDrawer(random, pool);
    element = pick(servers.elements);
    server = new Bindings(element).applied(servers.type);
    bindings = new Bindings(element, server);
    manner =
        random.nextBoolean()
            ? ScalarDrawer.Manner.VARIED
            : pick(List.of(ScalarDrawer.Manner.SMALL, ScalarDrawer.Manner.COUNTING));
  }

  /** The type that the client holds. */
  public Shape client() {
    return bindings.applied(servers.client);
  }

  /** A number that no object or call of this run has yet. */
  public int nextId() {
    return ids++;
  }

  /** Whether this run keeps to one kind of value. */
  public boolean isSteady() {
    return manner != ScalarDrawer.Manner.VARIED;
  }

  /** A server; null if this attempt has found no way to one. */
  public @Nullable Expr server() {
    return server(0);
  }

  /** Notes the values that the server was made of. */
  public void beginCalls(Expr made) {
    collect(made);
  }

  /** The types of a method's parameters. */
  public List<Shape> parametersOf(Method method) {
    return Stream.of(method.getGenericParameterTypes()).map(bindings::of).toList();
  }

  /** An argument; null if none of that type can be made. */
  public @Nullable Expr argument(Method method, Shape type, boolean nullable, boolean again) {
    now = again || random.nextInt(10) == 0 ? ScalarDrawer.Manner.VARIED : manner;
    if (nullable && random.nextInt(6) == 0) {
      return new Expr.Literal(type, null);
    }
    boolean compares = method.getName().equals("equals") && type.raw() == Object.class;
    if (compares ? random.nextInt(6) > 0 : takesServer(type) && random.nextInt(4) > 0) {
      int dice = random.nextInt(5);
      Expr other =
          dice > 2 || (dice > 0 && calls > MAX_CALLS_FOR_TWIN)
              ? server(1)
              : dice > 0 ? new Expr.Twin(server) : null;
      return other == null ? new Expr.Self(server) : other;
    }
    List<Expr> fitting = objects.stream().filter(each -> fits(each.type(), type)).toList();
    Expr drawn = !fitting.isEmpty() && random.nextInt(3) == 0 ? null : draw(type, 0);
    return drawn != null
        ? drawn
        : !fitting.isEmpty() ? pick(fitting) : takesServer(type) ? new Expr.Self(server) : null;
  }

  /** Keeps a call's arguments and result for later calls. */
  public void remember(Call call, @Nullable Object result) {
    calls++;
    call.arguments().forEach(this::collect);
    call.arguments().stream()
        .filter(
            each ->
                each instanceof Expr.Made made
                    && !isSpent(made.type().raw())
                    && !objects.contains(each))
        .forEach(objects::add);
    if (call.method().getDeclaringClass() != Object.class
        && !call.method().getName().equals("hashCode")) {
      Pool.collect(result, pool.used, true);
    }
    // What the JDK's containers hand out are often views, which a later call may not be given.
    Shape type = bindings.of(call.method().getGenericReturnType());
    if (result != null
        && !Scalars.include(result)
        && !isJdk(type.raw())
        && !isContainer(type.raw())
        && type.raw().isInstance(result)) {
      objects.add(new Expr.Result(type, call.id()));
    }
  }

  private void collect(Expr expression) {
    if (expression instanceof Expr.Literal literal) {
      Pool.collect(literal.value(), pool.used, false);
    } else if (expression instanceof Expr.Made made) {
      made.parts().stream().limit(MAX_DEPTH).forEach(this::collect);
    }
  }

  private boolean takesServer(Shape type) {
    return type.raw() != Object.class
        && type.raw().isAssignableFrom(servers.type)
        && !(isJdk(type.raw()) && isContainer(type.raw()));
  }

  private @Nullable Expr server(int depth) {
    if (servers.supplied != null) {
      return new Expr.Made(nextId(), server, servers.supplied, List.of());
    }
    now = ScalarDrawer.Manner.VARIED;
    huge = servers.takesHugeNumbers;
    Expr made =
        servers.makers().isEmpty() || servers.type.isEnum()
            ? (isJdk(servers.type) && Scale.of(servers.type) == null ? null : draw(server, depth))
            : made(server, depth);
    huge = true;
    return made;
  }

  private @Nullable Expr draw(Shape type, int depth) {
    Class<?> raw = type.boxed().raw();
    List<Given> offered =
        given.stream()
            .filter(
                each ->
                    raw.isInstance(each.value())
                        && (raw != Object.class || each.type().raw() == element))
            .toList();
    Expr own = !offered.isEmpty() && random.nextBoolean() ? null : own(type, depth);
    if (own != null || offered.isEmpty()) {
      return own;
    }
    Given chosen = pick(offered);
    return Scalars.include(chosen.value())
        ? new Expr.Literal(raw == chosen.type().raw() ? type : chosen.type(), chosen.value())
        : chosen;
  }

  private @Nullable Expr own(Shape type, int depth) {
    Class<?> raw = type.boxed().raw();
    Scale scale = Scale.of(raw);
    if (scale != null) {
      return new Expr.Literal(type, scalars.on(scale, now, huge));
    }
    if (raw == String.class || raw == CharSequence.class) {
      Expr text = new Expr.Literal(Shape.of(String.class), scalars.text(now));
      // Equal to a literal, and not the same.
      return random.nextInt(5) > 0
          ? text
          : new Expr.Made(
              nextId(),
              text.type(),
              Form.of(
                  "new String(%s)",
                  false, parts -> String.valueOf(String.valueOf(parts[0]).toCharArray())),
              List.of(text));
    }
    if (depth > MAX_DEPTH) {
      return null;
    }
    if (raw == Object.class
        || raw == Comparable.class
        || raw == Serializable.class
        || raw == Number.class) {
      return draw(
          Shape.of(raw.isAssignableFrom(element) && element != raw ? element : Integer.class),
          depth + 1);
    }
    if (raw.isSealed() && !isJdk(raw)) {
      return draw(
          new Bindings(element).applied(pick(List.of(raw.getPermittedSubclasses()))), depth + 1);
    }
    // Not the JDK's other classes, whose constructors open files and sockets.
    if (!isJdk(raw) && !raw.isArray() && !Makers.of(raw).isEmpty()) {
      return made(type, depth);
    }
    Containers.Recipe recipe = Containers.recipe(type, element, random.nextInt(3) > 0);
    if (recipe == null) {
      return null;
    }
    int size = depth > 1 || random.nextInt(6) > 0 ? random.nextInt(4) : scalars.size(MAX_ELEMENTS);
    List<Expr> parts =
        parts(
            recipe.form().isVariadic()
                ? Collections.nCopies(size, recipe.parts().get(0))
                : recipe.parts(),
            null,
            depth);
    return parts == null && !recipe.form().isVariadic()
        ? null
        : new Expr.Made(nextId(), recipe.type(), recipe.form(), parts == null ? List.of() : parts);
  }

  private @Nullable Expr made(Shape type, int depth) {
    List<Executable> makers = Makers.of(type.raw());
    for (int attempt = 0; attempt < (depth < 2 ? 3 : 1); attempt++) {
      Executable maker = depth + 1 < MAX_DEPTH ? pick(makers) : makers.get(0);
      Form form = Makers.form(maker, type, element);
      List<Expr> parts = parts(form.parameters(), maker, depth);
      if (parts != null) {
        return new Expr.Made(nextId(), type, form, parts);
      }
    }
    return null;
  }

  private @Nullable List<Expr> parts(List<Shape> types, @Nullable Executable maker, int depth) {
    List<Expr> parts = new ArrayList<>();
    for (Shape type : types) {
      boolean nullable = maker != null && Makers.isNullable(maker.getParameters()[parts.size()]);
      Expr part = nullable && random.nextInt(4) == 0 ? null : draw(type, depth + 1);
      if (part == null && !nullable) {
        return null;
      }
      parts.add(part == null ? new Expr.Literal(type, null) : part);
    }
    return parts;
  }

  private static boolean fits(Shape value, Shape wanted) {
    return wanted.raw() == Object.class
        ? !isContainer(value.raw()) && Comparable.class.isAssignableFrom(value.raw())
        : wanted.raw().isAssignableFrom(value.raw())
            && (wanted.arguments().isEmpty() || wanted.arguments().equals(value.arguments()));
  }

  private static boolean isSpent(Class<?> type) {
    return type == Iterator.class || type == Stream.class;
  }

  private static boolean isContainer(Class<?> type) {
    return Iterable.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)
        || Iterator.class.isAssignableFrom(type);
  }

  private static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
