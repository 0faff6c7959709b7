package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.under;
import static org.typedcontracts.support.Expect.violates;
import static org.typedcontracts.support.Expect.violation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.Blame;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;
import org.typedcontracts.support.Ladder;
import org.typedcontracts.support.Ladder.Truth;

/** The paper's tables, examples and propositions. */
public class PaperTest {
  private static final List<String> LEVELS = List.of("C", "SC", "SSC");

  @DataProvider
  Object[][] tables() throws IOException {
    try (InputStream in = PaperTest.class.getResourceAsStream("/paper-tables.tsv")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .skip(1)
          .map(line -> new Object[] {List.of(line.split("\t"))})
          .toArray(Object[][]::new);
    }
  }

  @Test(dataProvider = "tables")
  public void agreesWithTheTables(List<String> row) {
    Truth truth = new Truth(row.get(5), row.get(6), "TTT", "TTT");
    under(
        "pre=" + row.get(1) + " post=" + row.get(2),
        () -> assertThat(Ladder.verdict(row.get(3), row.get(4), truth)).isEqualTo(row.get(7)));
  }

  /** One call under one assignment of truth to all twelve clauses' moments. */
  private record Case(int client, int server, Truth truth) {
    boolean pre(int type) {
      return truth.pre().charAt(type) == 'T';
    }

    boolean post(int type) {
      return truth.post().charAt(type) == 'T';
    }

    boolean before(int type) {
      return truth.invariantBefore().charAt(type) == 'T';
    }

    boolean after(int type) {
      return truth.invariantAfter().charAt(type) == 'T';
    }

    IntStream all() {
      return IntStream.rangeClosed(0, server);
    }

    IntStream path() {
      return IntStream.rangeClosed(client, server);
    }

    String verdict() {
      return Ladder.verdict(LEVELS.get(client), LEVELS.get(server), truth);
    }
  }

  /** Every assignment to the clauses of the server and its supertypes, for every client. */
  private static List<Case> everyCase() {
    List<Case> cases = new ArrayList<>();
    for (int server = 0; server < 3; server++) {
      int width = server + 1;
      for (int bits = 0; bits < 1 << 4 * width; bits++) {
        Truth truth =
            new Truth(
                letters(bits),
                letters(bits >> width),
                letters(bits >> 2 * width),
                letters(bits >> 3 * width));
        for (int client = 0; client <= server; client++) {
          cases.add(new Case(client, server, truth));
        }
      }
    }
    return cases;
  }

  private static String letters(int bits) {
    return IntStream.range(0, 3)
        .mapToObj(i -> (bits >> i & 1) == 1 ? "T" : "F")
        .collect(Collectors.joining());
  }

  private static final Map<String, List<String>> VERDICTS = new HashMap<>();

  private static List<String> verdicts(String settings) {
    return VERDICTS.computeIfAbsent(
        settings,
        key -> {
          List<String> verdicts = new ArrayList<>();
          under(
              settings + " values=hide",
              () -> everyCase().forEach(each -> verdicts.add(each.verdict())));
          return verdicts;
        });
  }

  @DataProvider
  Object[][] formulas() {
    Predicate<Case> clientAware = c -> c.pre(c.client) && c.before(c.client);
    Predicate<Case> clPre = clientAware.and(c -> c.pre(c.server) && c.before(c.server));
    Predicate<Case> simplePre = c -> c.all().anyMatch(c::pre) && c.all().allMatch(c::before);
    Predicate<Case> pathPre = c -> c.path().allMatch(t -> c.pre(t) && c.before(t));
    Predicate<Case> clPost = clientAware.negate().or(c -> c.post(c.client) && c.after(c.client));
    Predicate<Case> simplePost = c -> c.all().allMatch(t -> c.post(t) && c.after(t));
    Predicate<Case> guardedPost =
        c -> c.all().allMatch(t -> (!c.pre(t) || c.post(t)) && c.after(t));
    Predicate<Case> pathPost = c -> c.path().allMatch(t -> c.post(t) && c.after(t));
    Predicate<Case> always = c -> true;
    return new Object[][] {
      {"policy=client-conforming", clPre, clPost},
      {"policy=eiffel", simplePre, simplePost},
      {"policy=jml", simplePre, guardedPost},
      {"policy=client-aware", clientAware, clPost},
      {"policy=methods-rule", pathPre, pathPost},
      {"policy=off", always, always},
      {"pre=s-PRE", simplePre, clPost},
      {"post=g-POST", clPre, guardedPost},
      {"unsafe=execute post=g-POST", clientAware.and(c -> c.before(c.server)), guardedPost},
      {"level=pre", clPre, always},
    };
  }

  @Test(dataProvider = "formulas")
  public void followsItsFormulaForEveryTruthAssignment(
      String settings, Predicate<Case> entry, Predicate<Case> exit) {
    List<Case> cases = everyCase();
    List<String> verdicts = verdicts(settings);
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      assertThat(verdicts.get(i))
          .as("%s", each)
          .isEqualTo(!entry.test(each) ? "entry" : exit.test(each) ? "ok" : "exit");
    }
  }

  /** With invariants, part 1 needs those that cl-PRE does not look at to hold. */
  @Test
  public void proposition2ClPreIsStrongerAndClPostIsWeaker() {
    List<Case> cases = everyCase();
    List<String> conforming = verdicts("policy=client-conforming");
    List<String> eiffel = verdicts("policy=eiffel");
    List<String> jml = verdicts("policy=jml");
    List<String> clPost = verdicts("pre=s-PRE");
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      if (!conforming.get(i).equals("entry") && each.all().allMatch(each::before)) {
        assertThat(eiffel.get(i)).as("%s", each).isNotEqualTo("entry");
      }
      if (eiffel.get(i).equals("ok")) {
        assertThat(jml.get(i)).as("%s", each).isEqualTo("ok");
      }
      if (jml.get(i).equals("ok")) {
        assertThat(clPost.get(i)).as("%s", each).isEqualTo("ok");
      }
    }
    assertThat(jml).isNotEqualTo(eiffel).isNotEqualTo(clPost);
  }

  @DataProvider
  Object[][] blames() {
    // Policy; truth of pre, post, and invariants before and after; then what is reported.
    return """
        client-conforming FFF TTT TTT TTT CLIENT    C   Precondition
        client-conforming FFF TTT FFF TTT CLIENT    C   Invariant
        client-conforming FTT TTT TTF TTT CLIENT    C   Precondition
        client-conforming TTF TTT TTF TTT HIERARCHY SSC Invariant
        client-conforming TTF TTT TTT TTT HIERARCHY SSC Precondition
        client-conforming TTT FTT TTT FTT SERVER    C   Postcondition
        client-conforming TTT TTT TTT FTT SERVER    C   Invariant
        eiffel            TTT TTT TTF TTT CLIENT    SSC Invariant
        eiffel            FFF TTT TTT TTT CLIENT    C   Precondition
        eiffel            TTT TFT TTT TTT SERVER    SC  Postcondition
        methods-rule      FTT TTT TTT TTT CLIENT    C   Precondition
        methods-rule      TFT TTT TTT TTT HIERARCHY SC  Precondition
        methods-rule      TTT FTT TTT TTT HIERARCHY C   Postcondition
        methods-rule      TTT TTT TTT TFT HIERARCHY SC  Invariant
        methods-rule      TTT FTF TTT TTT SERVER    SSC Postcondition
        methods-rule      TTT FTT TTT TTF SERVER    C   Postcondition
        """
        .lines()
        .map(line -> new Object[] {List.of(line.split(" +"))})
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "blames")
  public void reportsTheFirstFailureWithItsBlame(List<String> row) {
    Ladder.C object =
        Ladder.create("SSC", new Truth(row.get(1), row.get(2), row.get(3), row.get(4)));
    under(
        "policy=" + row.get(0),
        () -> {
          ContractViolation violation = violation(() -> object.m());
          assertThat(violation.blame().name()).isEqualTo(row.get(5));
          assertThat(violation.declaringType().getSimpleName()).isEqualTo(row.get(6));
          assertThat(violation.getClass().getSimpleName()).isEqualTo(row.get(7) + "Violation");
          assertThat(violation.clientType()).isEqualTo(Ladder.C.class);
          assertThat(violation.serverType()).isEqualTo(Ladder.SSC.class);
        });
  }

  @Contracted
  static class Positive {
    @Requires("x > 0")
    void m(int x) {}
  }

  static class Negative extends Positive {
    @Requires("x < 0")
    @Override
    void m(int x) {}
  }

  @Test
  public void section72Example1RejectsTheSurprisingExecution() {
    Negative server = new Negative();
    Positive client = server;
    assertThat(violates("x > 0", () -> client.m(-2)).blame()).isEqualTo(Blame.CLIENT);
    passes(() -> server.m(-2));
    under("policy=eiffel", () -> passes(() -> client.m(-2)));
  }

  @Test
  public void section72Example2BlamesTheHierarchyForTheUnsafeExecution() {
    Positive client = new Negative();
    assertThat(violates("x < 0", () -> client.m(2)).blame()).isEqualTo(Blame.HIERARCHY);
    under("policy=jml", () -> passes(() -> client.m(2)));
  }
}
