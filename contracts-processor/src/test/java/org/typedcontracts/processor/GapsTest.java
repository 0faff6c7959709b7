package org.typedcontracts.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.tools.Diagnostic.Kind;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.runtime.v1.Miss;

/** What the build says of contracts that would go unchecked, and that it says nothing else. */
public class GapsTest {
  private static final String SINK =
      "@Contracted interface Sink { @Requires(\"n > 0\") void put(int n); }";
  private static final String ROW =
      "@Contracted @Invariant({\"id >= 0\", \"id < 9\"}) static class Row { int id; }";

  @DataProvider
  Object[][] gaps() {
    return new Object[][] {
      {
        ROW
            + "static class Mid extends Row {} @Invariant(\"id < 9\") static class Low extends Mid {}",
        Kind.NOTE,
        "The invariant of Low replaces \"id >= 0\" of Row. To keep"
      },
      {
        "@Contracted record Stock(@Ensures(\"result >= 0\") int units) { public int units() { return units; } }",
        Kind.ERROR,
        "Move it to the method units()"
      },
      {
        SINK + "Sink sink = n -> {}; java.util.function.IntConsumer use = sink::put;",
        Kind.NOTE,
        "Sink.put is not checked here"
      },
      {
        "interface Early { Check C = n -> true; boolean B = C.on(0); } @Contracted interface Check { @Requires(\"n > 0\") boolean on(int n); }",
        Kind.NOTE,
        "Check.on is not checked here"
      },
      {
        "@Contracted interface Job extends Runnable { @Requires(\"false\") void run(); } Job job = () -> {};",
        Kind.NOTE,
        "is called as a Runnable"
      },
      {
        "@Contracted @Invariant(\"false\") interface Whole {} void m() { class Local implements Whole {} }",
        Kind.NOTE,
        "Local gets an invariant from Whole"
      },
      {
        "@Contracted interface Box<T> { @Requires(\"t != null\") void put(T t); } Box<int[]> box = new Box<>() { public void put(int[] t) {} };",
        Kind.NOTE,
        "must become a named one"
      }
    };
  }

  @Test(dataProvider = "gaps")
  public void aGapIsNamed(String members, Kind kind, String text) {
    assertThat(strictly(members).messages())
        .singleElement()
        .satisfies(
            message -> {
              assertThat(message.kind()).isEqualTo(kind);
              assertThat(message.text()).contains(text);
            });
  }

  @DataProvider
  Object[] noGaps() {
    return new Object[] {
      SINK + "Sink sink = n -> {}; void use() { sink.put(1); }",
      SINK + "java.util.function.IntConsumer use(Sink sink) { return sink::put; }",
      ROW + "@Invariant({\"inherited()\", \"id != 3\"}) static class Low extends Row {}",
      ROW
          + "@SuppressWarnings(\"contracts\") @Invariant(\"id != 3\") static class Low extends Row {}",
      "@Contracted interface Rewindable extends java.util.Iterator<String> { @Ensures(\"hasNext()\") void rewind(); }"
          + "abstract static class Walk implements java.util.ListIterator<String>, Rewindable { public void rewind() {} }",
      "@Contracted @Invariant(\"true\") interface Whole {} @SuppressWarnings(\"contracts\") static class Part implements Whole {}"
    };
  }

  @Test(dataProvider = "noGaps")
  public void aStrictBuildHearsNothing(String members) {
    strictly(members).succeeded();
  }

  @Test
  public void privateConstructorsAndLambdaTargetsCanBeUsed() throws Exception {
    Compilation built =
        strictly(
                """
        @Contracted static class Route {
          private static class Stop { private Stop(int at) { this.at = at; } final int at; }
          static class Summary { final int stops; Summary(java.util.List<Stop> all) { stops = all.size(); } }
          private interface Probe<T> { boolean on(T stop, int limit); default boolean off(T stop, int limit) { return !on(stop, limit); } }
          java.util.List<Stop> stops = java.util.List.of(new Stop(3));
          private boolean every(int limit, Probe<Stop> probe) { return stops.stream().noneMatch(stop -> probe.off(stop, limit)); }
          @Requires({"new Summary(stops).stops <= n", "new Stop(n).at != 2", "every(n, (stop, limit) -> stop.at < limit)"}) void go(int n) {}
        }
        static final Route ROUTE = new Route();""")
            .succeeded();
    List<Integer> failing = new ArrayList<>();
    for (int n : List.of(0, 2, 3, 4)) {
      Miss miss =
          built
              .call("Sample$Route", "requires go(int)", built.constant("Sample", "ROUTE"), n)
              .check();
      failing.add(miss == null ? -1 : miss.cause() == null ? miss.clause() : 99);
    }
    assertThat(failing).containsExactly(0, 1, 2, -1);
  }

  private static Compilation strictly(String members) {
    return new Compilation(
        StandardCharsets.UTF_8,
        List.of("-Xlint:processing"),
        List.of(new ContractProcessor(), new AnnotationClaimer()),
        "import org.typedcontracts.*; class Sample { " + members + " }");
  }
}
