package org.typedcontracts.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.testng.annotations.Test;

/** A random clause has the value of the same plain Java, or draws a diagnostic. */
public class RewriterPropertyTest {
  private static final int COUNT = 150;

  private static String number(Random random, int depth) {
    List<String> atoms = List.of("x", "n", "this.n", "MAX", "3", "self().n", "\"==>\".length()");
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 0 -> atoms.get(random.nextInt(atoms.size()));
      case 1 -> "half(" + number(random, depth - 1) + ")";
      case 2 -> number(random, depth - 1) + " /* x */ - " + number(random, depth - 1);
      default -> "(" + condition(random, depth - 1) + " ? " + number(random, depth - 1) + " : n)";
    };
  }

  /** An implication is written with braces, to be spelled as a clause or as plain Java. */
  private static String condition(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 0 -> number(random, depth) + " < " + number(random, depth);
      case 1 -> condition(random, depth - 1) + " && " + condition(random, depth - 1);
      case 2 -> "!(" + condition(random, depth - 1) + ") || " + condition(random, depth - 1);
      case 3 -> "{" + condition(random, depth - 1) + "#" + condition(random, depth - 1) + "}";
      default ->
          "java.util.stream.IntStream.of(x).anyMatch(v%d -> v%<d > %s)"
              .formatted(depth, number(random, depth - 1));
    };
  }

  private static String asClause(String condition) {
    return condition.replace("{", "(").replace("#", " ==> ").replace("}", ")");
  }

  private static String fixture(List<String> clauses, String rest) {
    StringBuilder source =
        new StringBuilder(
            """
            import org.typedcontracts.*; @Contracted class Dice { static final Dice DICE = new Dice();
            private static final int MAX = 4; private int n = 2;
            private Dice self() { return this; } private static int half(int v) { return v / 2; }
            """);
    for (int i = 0; i < clauses.size(); i++) {
      source.append(
          "@Requires(%s) void m%d(int x) {}\n".formatted(Compilation.quote(clauses.get(i)), i));
    }
    return source + rest + "}";
  }

  @Test
  public void generatedClausesAgreeWithPlainJava() throws Exception {
    Random random = new Random(1);
    List<String> conditions = Stream.generate(() -> condition(random, 3)).limit(COUNT).toList();
    String plain =
        String.join(",\n", conditions)
            .replace("{", "(!(")
            .replace("#", ") || (")
            .replace("}", "))");
    String oracle =
        "boolean[] plain(int x) { return new boolean[] {"
            + plain
            + "}; }"
            + "static final boolean[][] PLAIN = {DICE.plain(0), DICE.plain(1), DICE.plain(2), DICE.plain(3)};";
    Compilation compiled =
        Compilation.of(
                fixture(conditions.stream().map(RewriterPropertyTest::asClause).toList(), oracle))
            .succeeded();
    boolean[][] expected = (boolean[][]) compiled.constant("Dice", "PLAIN");
    for (int x = 0; x < expected.length; x++) {
      for (int i = 0; i < COUNT; i++) {
        Call call =
            compiled.call("Dice", "requires m" + i + "(int)", compiled.constant("Dice", "DICE"), x);
        assertThat(call.check() == null)
            .as("%s for %d", conditions.get(i), x)
            .isEqualTo(expected[x][i]);
      }
    }
  }

  @Test
  public void mangledClausesDrawDiagnosticsOnTheirOwnLines() {
    Random random = new Random(2);
    List<String> junk =
        List.of(
            "", "(", ")", "\"", "'", "\\", "\\u", "/*", "==>", "->", "::", ".", ",", ";", "\n", "<",
            "[]", " new ", " this", "super", ".class", "old(", "int ", "é", "@", "?");
    List<String> clauses = new ArrayList<>();
    for (int i = 0; i < 10 * COUNT; i++) {
      StringBuilder clause = new StringBuilder(asClause(condition(random, 2)));
      int at = random.nextInt(clause.length());
      clauses.add(
          clause
              .replace(at, at + random.nextInt(4), junk.get(random.nextInt(junk.size())))
              .toString());
    }
    assertThat(Compilation.of(fixture(clauses, "")).messages())
        .hasSizeGreaterThan(COUNT)
        .allMatch(
            m -> m.file().equals("Dice.java") && m.line() > 3 && m.text().startsWith("@Requires("));
  }
}
