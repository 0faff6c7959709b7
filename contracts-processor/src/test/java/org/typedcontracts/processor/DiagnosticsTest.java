package org.typedcontracts.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The catalogue: each faulty line draws its message on that line, all in one compilation. */
public class DiagnosticsTest {
  private static final String REFUSED =
      """
      static class A { @Requires("true") void m() {} } # A declares a contract but is not @Contracted
      void a() { class L { @Requires("true") void m() {} } } # in a local class
      Object b = new Object() { @Ensures("true") void m() {} }; # an anonymous class
      enum E { X { @Requires("true") void m() {} } } # the body of an enum constant
      @Requires("true") native void c(); # A native method has no body
      @Invariant("true") @interface N {} # An annotation type cannot
      @Requires(" /* */") void d() {} # The clause is empty
      @Requires(LONG) void e() {} # longer than 10000 characters
      @Requires(DEEP) void f() {} # deeper than 100 levels
      @Requires(NEGATED) void g() {} # deeper than 100 levels
      @Requires("balance >") void h() {} # @Requires("balance >"): The clause is not a Java expression
      @Requires("true) || (true") void i() {} # ')' closes nothing
      @Requires("balance = 1") void j() {} # must not assign
      @Requires("balance++ > 0") void k() {} # must not assign
      @Requires("(balance ^= 1) > 0") void l() {} # must not assign
      @Requires("balanse > 0") void m() {} # Cannot find balanse. Did you mean balance?
      @Requires("this.balnace > 0") void n() {} # Did you mean balance?
      @Requires("Objects.isNull(this)") void o() {} # @Contracted(imports = ...)
      @Ensures("result > 0") void p() {} # result exists only in @Ensures
      @Ensures("result > 0") int q(int result) { return 1; } # Rename the parameter
      @Contracted @Invariant("result > 0") class R { int result; } # write this.result
      @Ensures("thrown != null") void r() {} # thrown exists only
      @Requires("old(balance) > 0") void s() {} # old() exists only
      @Ensures("old() > 0") void t() {} # exactly one expression
      @Ensures("old(result) > 0") int u() { return 1; } # when result does not exist yet
      @Ensures("o instanceof String s && old(s) != null") void v(Object o) {} # when s does not
      @Requires("inherited()") static void w() {} # inherit no contract
      @Requires("inherited(1)") void x() {} # takes no arguments
      @Requires("balance > 0") Bad() {} # balance needs the object
      @Ensures("old(balance) > 0") Bad(int i) {} # balance needs the object
      @Requires("balance > 0") static void y() {} # balance needs an instance
      @Requires("o instanceof Secret") void z(Object o) {} # name the inaccessible type Secret
      @Requires("new Secret[0] != null") void ab() {} # Move the expression into a private boolean
      @Requires("Secret.class != null") void ac() {} # name the inaccessible type Secret
      @Requires("java.util.Optional.of(1).map(super::equals).get()") void ad() {} # A clause cannot
      @Requires("java.util.stream.Stream.of(1).allMatch(x -> { do {} while (x > 1); return true; })") void ae() {} # A clause cannot
      @Requires("new Object() {} != null") void aa() {} # Move the expression into a private boolean
      """;

  private static final String ILL_TYPED =
      """
      @Requires("balance") void a() {} # @Requires("balance"): The clause does not compile
      @Requires("s.lenght() > 0") void b(String s) {} # Bad$$Contracts.java
      @Ensures("old(s.nope()) > 0") void c(String s) {} # does not compile
      @Requires("s > 1 ==> true") void d(String s) {} # does not compile
      """;

  private static String source(String table) {
    String members = table.replaceAll(" # .*", "");
    return "import org.typedcontracts.*; @Contracted class Bad { int balance; private class Secret {}\n"
        + members
            .replace("LONG", Compilation.quote("true" + " ".repeat(10_000)))
            .replace("DEEP", Compilation.quote("(".repeat(101) + "true" + ")".repeat(101)))
            .replace("NEGATED", Compilation.quote("!".repeat(9_900) + "true"))
        + "}";
  }

  private static Stream<Object[]> rows(String table) {
    Compilation compiled = Compilation.of(source(table));
    List<String> lines = table.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> new Object[] {compiled, i + 2, lines.get(i).split(" # ")[1]});
  }

  @DataProvider
  public Object[][] faults() {
    return Stream.concat(rows(REFUSED), rows(ILL_TYPED)).toArray(Object[][]::new);
  }

  @Test(dataProvider = "faults")
  public void faultIsReportedOnItsLine(Compilation compiled, int line, String text) {
    assertThat(compiled.messages())
        .filteredOn(
            m ->
                m.kind() == Diagnostic.Kind.ERROR
                    && m.file().equals("Bad.java")
                    && m.line() == line)
        .singleElement()
        .satisfies(message -> assertThat(message.text()).contains(text));
  }

  @Test
  public void unmarkedImplementerOfAnInvariantIsWarned() {
    Compilation compiled =
        Compilation.of(
            "import org.typedcontracts.*; @Contracted @Invariant(\"true\") interface Sized {}",
            "\nclass Bag implements Sized {}");
    Compilation.Message warning = compiled.messages().get(0);
    assertThat(List.of(warning.kind(), warning.file(), warning.line()))
        .isEqualTo(List.of(Diagnostic.Kind.WARNING, "Bag.java", 2L));
    assertThat(warning.text()).contains("Bag gets an invariant from Sized");
  }

  @Test
  public void unmarkedTypesThatThePointcutsMissAreWarned() {
    String source =
        """
    @org.typedcontracts.Contracted interface Sink<T> { @org.typedcontracts.Requires("true") void put(T item); }
    @org.typedcontracts.Contracted interface Saver<E> { @org.typedcontracts.Requires("true") <S extends E> S save(S entity); }
    @org.typedcontracts.Contracted interface Closer { @org.typedcontracts.Requires("true") void close(); }
    class Plain { public void put(String item) {} }
    class Borrows extends Plain implements Sink<String> {}
    interface PlainFirst extends AutoCloseable, Closer {}
    class Saves implements Saver<String> { public <S extends String> S save(S s) { return s; } }
    class Rows<Y> implements Sink<Y[]> { public void put(Y[] row) {} }
    class Owner<N extends Number> { class In implements Sink<N> { public void put(N n) {} } }
    interface PlainLast extends Closer, AutoCloseable {}
    class Own extends Plain implements Sink<String> { public void put(String item) {} }
    class Bounded<N extends Number> implements Sink<N> { public void put(N n) {} }
    enum Only implements Sink<String> { ONE; public void put(String item) {} }
    """;
    List<Compilation.Message> warnings =
        Compilation.of(source).messages().stream()
            .filter(message -> message.kind() == Diagnostic.Kind.WARNING)
            .toList();
    assertThat(warnings).extracting(Compilation.Message::file).containsOnly("Sink.java");
    assertThat(warnings).extracting(Compilation.Message::line).containsExactly(5L, 6L, 7L, 8L, 9L);
    assertThat(warnings.get(0).text()).contains("Borrows inherits Plain.put(java.lang.String)");
    assertThat(warnings.get(2).text()).contains("save(S) overrides", "Add @Contracted to Saves");
  }

  @Test
  public void aRefusedTypeDoesNotHideTheTypeErrorsOfAnother() {
    String header = "import org.typedcontracts.*; @Contracted ";
    Compilation compiled =
        Compilation.of(
            header + "@Invariant(\"1 >\") class First {}",
            header + "@Invariant(\"nope\") class Second {}",
            header + "@Invariant(\"1 + 1\") class Third {}");
    assertThat(compiled.messages())
        .extracting(Compilation.Message::file)
        .contains("First.java", "Second.java", "Third.java");
  }

  @Test
  public void enclosingInstanceThatJavacDropsIsRefused() {
    Compilation compiled =
        Compilation.of(
            """
            class Outer { int size; @org.typedcontracts.Contracted
              @org.typedcontracts.Invariant("size > 0") class Inner {} }
            """);
    assertThat(compiled.messages())
        .hasSize(Runtime.version().feature() >= 19 ? 1 : 0)
        .allMatch(m -> m.line() == 2 && m.text().contains("never uses its enclosing instance"));
  }
}
