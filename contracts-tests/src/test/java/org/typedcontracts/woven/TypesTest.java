package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.under;
import static org.typedcontracts.support.Expect.violates;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.testng.annotations.Test;
import org.typedcontracts.Blame;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;
import org.typedcontracts.support.Expect;
import org.typedcontracts.support.Log;

/** Contracts on every kind of type, and their inheritance. */
public class TypesTest {
  @Contracted
  @Invariant("high - low < 100")
  record Range(int low, int high) {
    @Requires("low <= high")
    Range {}

    Range(int point) {
      this(point, -point);
    }
  }

  @Test
  public void recordsWithCompactConstructors() {
    assertThat(new Range(1, 2)).isEqualTo(new Range(1, 2));
    violates("low <= high", () -> new Range(2, 1));
    violates("low <= high", () -> new Range(1));
    violates("high - low < 100", () -> new Range(0, 100));
  }

  @Contracted
  @Invariant("arity > 0")
  enum Operation {
    NEGATE(1) {
      @Override
      int apply(int x) {
        return -x;
      }
    },
    KEEP(1);

    private final int arity;

    @Requires("arity < 3")
    Operation(int arity) {
      this.arity = arity;
    }

    @Ensures("result >= 0")
    int apply(int x) {
      return x;
    }
  }

  @Test
  public void enumsWithConstantBodies() {
    assertThat(Operation.KEEP.apply(1)).isEqualTo(1);
    assertThat(violates("result >= 0", () -> Operation.NEGATE.apply(1)).serverType())
        .isEqualTo(Operation.NEGATE.getClass());
  }

  @Contracted
  sealed interface Shape permits Square {
    @Ensures("result >= 0")
    int side();

    @Requires("factor > 0")
    default int scaled(int factor) {
      return side() * factor;
    }

    @Requires("side < 100")
    static Shape of(int side) {
      return new Square(side);
    }
  }

  record Square(int side) implements Shape {}

  @Test
  public void sealedInterfacesWithDefaultAndStaticMethods() {
    assertThat(Shape.of(2).scaled(2)).isEqualTo(4);
    violates("side < 100", () -> Shape.of(100));
    violates("factor > 0", () -> new Square(1).scaled(0));
    violates("result >= 0", () -> Shape.of(-1).scaled(1));
  }

  private int capacity = 3;

  @Contracted
  @Invariant("used <= capacity")
  private final class Inner {
    private int used;

    @Requires("start <= capacity")
    Inner(int start) {
      used = start;
    }

    @Requires("!items.isEmpty()")
    @Ensures("used == items.size()")
    Inner(List<String> items, int extra) {
      used = items.size() + extra;
    }

    int use() {
      return capacity - ++used;
    }
  }

  @Test
  public void privateInnerClassesSeeTheirEnclosingInstance() {
    violates("start <= capacity", () -> new Inner(4));
    passes(() -> new Inner(List.of("a"), 0));
    violates("!items.isEmpty()", () -> new Inner(List.of(), 0));
    violates("used == items.size()", () -> new Inner(List.of("a"), 1));
    Inner inner = new Inner(2);
    assertThat(inner.use()).isZero();
    violates("used <= capacity", () -> inner.use());
  }

  @Contracted
  @Invariant("name != null")
  static class Named {
    String name;

    @Requires("!names.contains(\"\")")
    Named(List<String> names) {
      name = names.isEmpty() ? null : names.get(0);
    }

    void rename() {}
  }

  @Test
  public void localAndAnonymousSubclassesThatCaptureVariables() {
    String captured = String.valueOf(capacity);
    class Local extends Named {
      Local(List<String> names) {
        super(names);
        name = captured;
      }

      @Override
      void rename() {
        name = null;
      }
    }
    assertThat(new Local(List.of()).name).isEqualTo("3");
    violates("name != null", () -> new Local(List.of()).rename());
    violates("!names.contains(\"\")", () -> new Local(List.of("")));
    violates(
        "name != null",
        () ->
            new Named(List.of("a")) {
              {
                name = captured.isEmpty() ? captured : null;
              }
            });
  }

  @Contracted
  abstract static class Figure {
    static final Figure UNIT = new Tile(1);
    static final List<String> REJECTED =
        Stream.<Runnable>of(
                () -> new Tile(0),
                () -> new Tile(9),
                () -> ((Tile) UNIT).grow(0),
                () -> Tile.of(null),
                () -> Tile.of(UNIT))
            .map(
                call ->
                    catchThrowable(call::run) instanceof ContractViolation violation
                        ? violation.clause()
                        : "ok")
            .toList();

    void draw() {}
  }

  @Invariant("side < 9")
  static class Tile extends Figure {
    int side;

    @Requires("side > 0")
    @Ensures("this.side == side")
    Tile(int side) {
      this.side = side;
      draw();
    }

    @Requires("by > 0")
    void grow(int by) {}

    @Requires("figure != null")
    static void of(Figure figure) {
      figure.draw();
    }
  }

  @Test
  public void aSupertypesInitializerMayUseTheSubclassThatTriggeredIt() {
    assertThat(new Tile(2).side).isEqualTo(2);
    assertThat(Figure.REJECTED)
        .containsExactly("side > 0", "side < 9", "by > 0", "figure != null", "ok");
  }

  static class Sheet {
    static final Sheet BLANK = new Page();
  }

  @Contracted
  static class Page extends Sheet {
    @Ensures("true")
    Page() {}

    @Requires("lines > 0")
    Page(int lines) {}
  }

  @Test
  public void constructorsThatCannotBeToldApartThenDrawOneWarningUnlessLinked() {
    assertThat(Log.of(() -> violates("lines > 0", () -> new Page(0))))
        .hasSize(Expect.isLinked(getClass()) ? 0 : 1)
        .allMatch(line -> line.contains("Page is constructed before its static initializer"));
  }

  @Contracted
  interface Store<T> {
    @Requires("item != null")
    @Ensures("result != null")
    Object put(T item);
  }

  @Contracted
  abstract static class Numbers<N extends Number> implements Store<N> {
    @Requires("inherited() && item.intValue() > 0")
    @Override
    public abstract CharSequence put(N item);
  }

  static class Integers extends Numbers<Integer> {
    @Override
    public String put(Integer item) {
      return item == 5 ? null : "kept";
    }

    public String put(String overload) {
      return null;
    }
  }

  static class Strings implements Store<String> {
    @Override
    public String put(String item) {
      return null;
    }
  }

  @Test
  public void genericAndCovariantOverrides() {
    Integers integers = new Integers();
    Store<Integer> store = integers;
    assertThat(store.put(1)).isEqualTo("kept");
    violates("item != null", () -> store.put(null));
    assertThat(violates("inherited() && item.intValue() > 0", () -> store.put(0)).blame())
        .isEqualTo(Blame.HIERARCHY);
    violates("result != null", () -> integers.put(5));
    passes(() -> integers.put("overload"));
    Function<String, Object> reference = new Strings()::put;
    violates("result != null", () -> reference.apply("x"));
  }

  @Contracted
  interface Even {
    @Requires("x % 2 == 0")
    @Ensures("result == 2")
    int of(int x);
  }

  @Contracted
  interface Triple {
    @Requires("x % 3 == 0")
    @Ensures("result == 3")
    int of(int x);
  }

  static class Either implements Even, Triple {
    @Override
    public int of(int x) {
      return x % 2 == 0 ? 2 : 3;
    }
  }

  @Test
  public void aTypeThatDeclaresNothingJoinsItsSupertypes() {
    Either either = new Either();
    passes(() -> either.of(2));
    passes(() -> either.of(3));
    violates("x % 2 == 0", () -> either.of(5));
    violates("result == 3", () -> either.of(6));
    passes(() -> ((Even) either).of(6));
    under("policy=eiffel", () -> violates("result == 3", () -> either.of(2)));
  }

  @Contracted
  interface Open {
    int of(int x);
  }

  static class Lenient extends Either implements Open {}

  @Test
  public void aContractedTypeWithoutAPreconditionStatesTrue() {
    passes(() -> new Lenient().of(5));
  }

  @Contracted
  interface Outlet<E> {
    @Requires("item != null")
    void put(E item);
  }

  interface Socket<E> extends Outlet<E> {}

  abstract static class Wired<E> implements Socket<E> {}

  @Contracted
  static class Narrow extends Wired<String> {
    @Requires("!item.isEmpty()")
    @Override
    public void put(String item) {}
  }

  @Test
  public void aGenericTypeThatOnlyInheritsTheMethodIsAClient() {
    Wired<String> wired = new Narrow();
    Socket<String> socket = wired;
    Socket<String> lambda = item -> {};
    assertThat(violates("!item.isEmpty()", () -> socket.put("")).blame())
        .isEqualTo(Blame.HIERARCHY);
    assertThat(violates("!item.isEmpty()", () -> wired.put("")).blame()).isEqualTo(Blame.HIERARCHY);
    violates("item != null", () -> lambda.put(null));
  }

  @Contracted
  static class Diary {
    @Requires("day.getTime() > 0")
    void note(java.util.Date day) {}

    @Requires("day.getTime() < 0")
    void note(java.sql.Date day) {}
  }

  @Test
  public void overloadsForTypesOfOneSimpleNameKeepTheirOwnClauses() {
    Diary diary = new Diary();
    passes(() -> diary.note(new java.util.Date(1)));
    passes(() -> diary.note(new java.sql.Date(-1)));
    violates("day.getTime() > 0", () -> diary.note(new java.util.Date(-1)));
    violates("day.getTime() < 0", () -> diary.note(new java.sql.Date(1)));
  }
}
