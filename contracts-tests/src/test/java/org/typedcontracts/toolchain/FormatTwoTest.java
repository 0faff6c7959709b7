package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.under;
import static org.typedcontracts.support.Expect.violation;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.testng.annotations.AfterClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.support.Project;

/**
 * Jars that users built in format 2 keep working. The fixtures were built from the sources beside
 * them with version 0.2.0, and must never be built again.
 *
 * <p>{@code linked.jar} and {@code woven.jar} both hold the package {@code alone}. The first has
 * {@code Peer} as {@code Linked}. The second has it as {@code Unlinked}; as {@code Closures}, woven
 * with {@code -XnoInline}; and as {@code Listed} and {@code ListedClosures}, woven with a list of
 * aspects that lacks the redirects. The Maven plugin built {@code outside.jar}.
 *
 * <p>A row of a table has the name of a case, its argument and its verdict. That is the result, the
 * exception, or the violation's blame, client type and clause.
 */
public class FormatTwoTest {
  private static final Path FIXTURES = Path.of("src", "test", "resources", "format-2");

  /** This many calls make a linked site hot. */
  private static final int OFTEN = 600;

  private static final List<String> PEERS =
      List.of("Linked", "Unlinked", "Closures", "Listed", "ListedClosures");

  /** This is what today's code does with the types of one peer. */
  private static final String WITH_PEER =
      """
      static class BelowPeer extends Peer.Strict {
        BelowPeer(int start) { super(start); }
        @Requires("inherited() && x != 6") @Ensures("inherited()")
        public int apply(int x) { return x == 4 ? 0 : 100 + super.apply(x); }
      }
      static {
        Peer.Gauge gauge = x -> x == 2 ? 0 : x;
        party("Peer", Peer.Strict::new, Peer::lambda, Peer::asScale, Peer::asCounter);
        CASES.put("Peer calls a subclass", x -> Peer.asStrict(new BelowPeer(0), x));
        CASES.put("Peer has a subclass", x -> new BelowPeer(0).apply(x));
        CASES.put("Peer is constructed", x -> new BelowPeer(x).total);
        CASES.put("Peer calls a lambda", x -> Peer.asGauge(gauge, x));
        CASES.put("Peer has a lambda", x -> gauge.read(x));
      }
      """;

  private static final String TODAY =
      """
      import java.util.*;
      import java.util.function.*;
      import outside.Meters;
      public class App implements BiFunction<String, Integer, Object> {
        static final Map<String, IntFunction<Object>> CASES = new HashMap<>();
        record Party(Supplier<Old.Counter> body, Supplier<Old.Scale> lambda,
            ToIntBiFunction<Old.Scale, Integer> asScale, ToIntBiFunction<Old.Counter, Integer> asCounter) {}
        static final Map<String, Party> PARTIES = new HashMap<>();
        static void party(String name, Supplier<Old.Counter> body, Supplier<Old.Scale> lambda,
            ToIntBiFunction<Old.Scale, Integer> asScale, ToIntBiFunction<Old.Counter, Integer> asCounter) {
          PARTIES.put(name, new Party(body, lambda, asScale, asCounter));
        }
        static class Strict extends Old.Counter {
          @Requires("inherited() && x != 5") @Ensures("inherited()")
          public int apply(int x) { total += x == 7 ? 0 : x; return 100 + x; }
          public void whileBusy(Runnable work) { busy = true; try { work.run(); } finally { busy = false; } }
        }
        @Contracted static class Fresh implements Meters.Meter {
          @Requires("inherited() && x != 6")
          public int read(int x) { return x == 2 ? 0 : x; }
        }
        static {
          Supplier<Old.Scale> lambda = () -> x -> x == 2 ? 0 : x;
          party("Old", Old.Strict::new, lambda, Old::asScale, Old::asCounter);
          party("Today", Strict::new, lambda, (scale, x) -> scale.apply(x), (counter, x) -> counter.apply(x));
          CASES.put("old call, new body", x -> Meters.asMeter(new Fresh(), x));
          CASES.put("old call, new lambda", x -> Meters.asMeter(y -> y == 2 ? 0 : y, x));
          CASES.put("new call, new body", x -> new Fresh().read(x));
          CASES.put("new call, old body", x -> new Meters.Strict().read(x));
          CASES.put("new call of the target", x -> ((Meters.Meter) new Meters.Strict()).read(x));
        }
        %s
        public Object apply(String name, Integer x) {
          if (CASES.containsKey(name)) { return CASES.get(name).apply(x); }
          String[] words = name.split(" ");
          Party caller = PARTIES.get(words[0]), server = PARTIES.get(words[1]);
          Old.Counter body = server.body().get();
          switch (words[2]) {
            case "scale": return caller.asScale().applyAsInt(body, x);
            case "lambda": return caller.asScale().applyAsInt(server.lambda().get(), x);
            case "nested": body.whileBusy(() -> caller.asCounter().applyAsInt(body, x)); return body.total;
            case "broken": body.whileBusy(() -> caller.asCounter().applyAsInt(body, x)); body.busy = true;
            default: return caller.asCounter().applyAsInt(body, x);
          }
        }
      }""";

  private static final String STARTS_OFF =
      """
      public class App {
        public static void main(String[] args) {
          for (String enabled : new String[] {"false", "true", "false", "true"}) {
            if (!enabled.equals(Contracts.settings().get("contracts.enabled"))) {
              Contracts.set("contracts.enabled", enabled);
            }
            for (int time = 0; time < 600; time++) {
              new alone.Methods().apply("reenter", 1);
              new alone.Constructions().apply("chain", -1);
            }
            int violations = 0;
            for (Runnable call : new Runnable[] {
                () -> new alone.Methods().apply("reenter", -1),
                () -> new alone.Methods().apply("lambda", 2),
                () -> new alone.Constructions().apply("chain", 2)}) {
              try { call.run(); } catch (ContractViolation v) { violations++; }
            }
            System.out.print(violations + ";");
          }
        }
      }""";

  private final List<URLClassLoader> opened = new ArrayList<>();
  private Object[] jars;
  private Object[] mixtures;

  /** Names a loader in the reports. */
  record Fixture(String name, ClassLoader loader) {
    @SuppressWarnings("unchecked") // Each class with cases implements this type.
    BiFunction<String, Integer, Object> cases(String type) {
      try {
        return (BiFunction<String, Integer, Object>)
            loader.loadClass(type).getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private Fixture open(String jar) throws IOException {
    URLClassLoader loader = new URLClassLoader(new URL[] {FIXTURES.resolve(jar).toUri().toURL()});
    opened.add(loader);
    return new Fixture(jar, loader);
  }

  @AfterClass
  public void closeTheJars() throws IOException {
    for (URLClassLoader loader : opened) {
      loader.close();
    }
  }

  @DataProvider
  Object[] jars() throws IOException {
    if (jars == null) {
      jars = new Object[] {open("linked.jar"), open("woven.jar")};
    }
    return jars;
  }

  @DataProvider
  Object[] mixtures() {
    if (mixtures == null) {
      String peers =
          PEERS.stream().map(peer -> WITH_PEER.replace("Peer", peer)).collect(Collectors.joining());
      Project woven =
          Project.compile(
                  TODAY.formatted(peers),
                  FIXTURES.resolveSibling("format-1").resolve("mixed.jar"),
                  FIXTURES.resolve("linked.jar"),
                  FIXTURES.resolve("woven.jar"),
                  FIXTURES.resolve("outside.jar"))
              .weave();
      mixtures =
          new Object[] {
            new Fixture("woven today", woven.loader()),
            new Fixture("linked today", woven.link().loader())
          };
    }
    return mixtures;
  }

  private static String verdict(Supplier<Object> call) {
    try {
      return String.valueOf(call.get());
    } catch (ContractViolation v) {
      return v.blame() + " " + v.clientType().getSimpleName() + " " + v.clause();
    } catch (RuntimeException e) {
      return "throws " + e.getClass().getSimpleName();
    }
  }

  private static void once(BiFunction<String, Integer, Object> cases, String table) {
    for (String row : table.lines().toList()) {
      String[] cells = row.split(" *\\| ", 3);
      assertThat(verdict(() -> cases.apply(cells[0], Integer.valueOf(cells[1]))))
          .as("%s", row)
          .isEqualTo(cells[2]);
    }
  }

  /** Checks the table before and after its first row has made the sites hot. */
  private static void coldAndHot(BiFunction<String, Integer, Object> cases, String table) {
    once(cases, table);
    String[] first = table.split(" *\\| ", 3);
    for (int time = 0; time < OFTEN; time++) {
      cases.apply(first[0], Integer.valueOf(first[1]));
    }
    once(cases, table);
  }

  @Test(dataProvider = "jars")
  public void callsAndBodiesOfEveryArityAndTypeAreChecked(Fixture jar) {
    var cases = jar.cases("alone.Arities");
    List<String> ones = List.of("false", "1", "1", "1", "1", "1", "1.0", "1.0");
    List<String> fives = List.of("true", "5", "5", "5", "5", "5", "5.0", "5.0");
    Map<String, String> clients = Map.of("plain", "Client", "own", "Client", "static", "Arities");
    for (int arity = 0; arity <= 7; arity++) {
      for (String kind : List.of("plain", "own", "static")) {
        coldAndHot(
            cases,
            """
            %1$s %2$d | 1 | %3$s
            %1$s %2$d | 0 | CLIENT %4$s x > 0
            %1$s %2$d | 2 | SERVER %4$s x != 2
            """
                .formatted(kind, arity, ones.get(arity), clients.get(kind)));
      }
      coldAndHot(
          cases,
          """
          strict %1$d | 1 | %2$s
          strict %1$d | 5 | HIERARCHY Own inherited() && x != 5
          """
              .formatted(arity, ones.get(arity)));
      String redirected = "strict %d | 5 | %s".formatted(arity, fives.get(arity));
      under("unsafe=redirect", () -> once(cases, redirected));
    }
  }

  @Test(dataProvider = "jars")
  public void clausesReachPrivateMembersAndOldValues(Fixture jar) {
    coldAndHot(
        jar.cases("alone.Methods"),
        """
        add             | 1  | 1
        add             | -5 | CLIENT Tank x > -5
        add             | 2  | SERVER Tank count == old(count) + x
        private         | 1  | 1
        private         | 9  | CLIENT Tank fits(x)
        private         | 2  | CLIENT Tank odd(x)
        private         | 7  | CLIENT Tank new Mark(x).x != limit - 2
        private         | 3  | SERVER Tank result == count
        old reference   | 1  | 1
        old reference   | 2  | SERVER Tank old(cells) == cells
        old that throws | 0  | 0
        old that throws | 1  | SERVER Tank x == 0 || old(6 / (x / 2)) > 0
        old that throws | 2  | 2
        every old       | 1  | 7
        inherited old   | 1  | 1
        inherited old   | 3  | SERVER Wide inherited()
        """);
  }

  @Test(dataProvider = "jars")
  public void aViolationShowsItsValuesAndItsCause(Fixture jar) {
    var cases = jar.cases("alone.Methods");
    assertThat(violation(() -> cases.apply("every old", 0)).getMessage())
        .contains("Each type is kept.", "Methods.java:")
        .containsPattern("old\\(count \\+ 0\\.1\\) += 0\\.1")
        .containsPattern("old\\(count\\) += 0");
    assertThat(violation(() -> cases.apply("old that throws", 1)))
        .hasCauseInstanceOf(ArithmeticException.class);
    assertThat(violation(() -> cases.apply("fail", 2))).hasCauseInstanceOf(IOException.class);
  }

  @Test(dataProvider = "jars")
  public void exceptionsAreJudgedAndHandlersSeeOnlyWhatTheyEnclose(Fixture jar) {
    coldAndHot(
        jar.cases("alone.Methods"),
        """
        fail            | 1  | caught closed
        fail            | 2  | SERVER Tank count == old(count)
        fail            | 3  | SERVER Tank thrown.getMessage().length() == x
        fail            | 4  | throws Leak
        fail            | 5  | SERVER Tank count >= 0
        inherited fail  | 0  | caught wide
        inherited fail  | 1  | SERVER Wide inherited()
        guarded         | 1  | 1
        guarded         | -5 | 99
        guarded         | 2  | SERVER Tank result != 2
        throwing lambda | 1  | throws ArithmeticException
        null            | 0  | throws NullPointerException
        null            | 1  | tank
        """);
  }

  @Test(dataProvider = "jars")
  public void anInvariantRestsOnlyInsideItsObjectsCalls(Fixture jar) {
    coldAndHot(
        jar.cases("alone.Methods"),
        """
        reenter             | 1  | 1
        reenter             | -1 | SERVER Tank count >= 0
        skip                | -1 | -1
        broken              | -1 | CLIENT Tank count >= 0
        inherited invariant | 1  | 0
        inherited invariant | -1 | SERVER Wide inherited()
        """);
  }

  @Test(dataProvider = "jars")
  public void eachKindOfCallHasItsClient(Fixture jar) {
    coldAndHot(
        jar.cases("alone.Methods"),
        """
        lambda       | 1 | lambda
        lambda       | 0 | CLIENT Source x > 0
        lambda       | 2 | SERVER Source result != null
        bridge       | 1 | tank
        bridge       | 0 | CLIENT Source x > 0
        bridge       | 2 | SERVER Source result != null
        default      | 2 | tank
        default      | 3 | CLIENT Tank x != 3
        default      | 1 | SERVER Source result != null
        super        | 1 | wide tank
        super        | 2 | CLIENT Wide super.get(x) != null
        super        | 0 | CLIENT Tank x > 0
        super        | 4 | SERVER Wide inherited() && x != 4
        reference    | 2 | 2
        reference    | 1 | SERVER Wide x == 0 || old(6 / (x / 2)) > 0
        synchronized | 1 | 1
        synchronized | 2 | SERVER Tank x != 2
        """);
  }

  @Test(dataProvider = "jars")
  public void aStricterServerIsRejectedRedirectedOrFramed(Fixture jar) {
    var cases = jar.cases("alone.Methods");
    once(cases, "small | 1 | HIERARCHY Tank inherited() && uses < 4");
    String redirected =
        """
        small     | 1 | tank
        small     | 2 | SERVER Tank result != null
        small add | 6 | [6, 0]
        small add | 0 | [0, -1]
        """;
    under("unsafe=redirect", () -> coldAndHot(cases, redirected));
    String framed =
        """
        small | 1 | small
        small | 0 | CLIENT Tank x > 0
        small | 5 | HIERARCHY Tank inherited() && uses < 4
        """;
    under("unsafe=frame", () -> coldAndHot(cases, framed));
  }

  @Test(dataProvider = "jars")
  public void constructorsAreCheckedInTheirThreeSteps(Fixture jar) {
    coldAndHot(
        jar.cases("alone.Constructions"),
        """
        chain      | -1 | 1
        chain      | 4  | CLIENT Box x != 4
        chain      | 2  | SERVER Box size == old(x)
        chain      | 5  | SERVER Box size != 5
        chain      | 3  | throws IllegalStateException
        chain      | 0  | throws IllegalStateException
        box        | 1  | 1
        box        | 0  | CLIENT Box x != 0
        box        | 2  | SERVER Box size == old(x)
        box        | 3  | throws IllegalStateException
        box        | -1 | SERVER Box size > 0
        no clauses | 0  | throws IllegalStateException
        no clauses | 1  | SERVER Box size > 0
        subclass   | -1 | 1
        subclass   | 6  | CLIENT Crate x != 6
        subclass   | 0  | CLIENT Box x != 0
        subclass   | 3  | throws IllegalStateException
        subclass   | 8  | SERVER Crate size != 8
        subclass   | 7  | SERVER Crate inherited() && size != 7
        anonymous  | 1  | 1
        anonymous  | 0  | CLIENT Box x != 0
        """);
  }

  @Test(dataProvider = "jars")
  public void recordsEnumsAndInnerClassesAreChecked(Fixture jar) {
    var cases = jar.cases("alone.Constructions");
    coldAndHot(
        cases,
        """
        record       | 1 | 1
        record       | 0 | CLIENT Range low > 0
        record       | 2 | SERVER Range low != 2
        record       | 3 | SERVER Range result != 3
        record chain | 1 | 1
        record chain | 0 | CLIENT Range low > 0
        record chain | 2 | SERVER Range low != 2
        enum         | 1 | 1
        enum         | 0 | CLIENT Coin x > 0
        enum         | 2 | SERVER Coin result > 0
        early        | 1 | 1
        early        | 0 | CLIENT Square side > 0
        early        | 2 | SERVER Square side != 2
        """);
    // The JVM initializes an enum only once.
    once(cases, "forged | 0 | CLIENT Forged weight > 0");
    coldAndHot(
        jar.cases("alone.Methods"),
        """
        inner | 2 | 1
        inner | 1 | CLIENT Valve x > count
        inner | 0 | CLIENT Valve x > count
        """);
  }

  @Test(dataProvider = "jars")
  public void checkingCarriesOnAfterAStackOverflow(Fixture jar) throws Exception {
    var cases = jar.cases("alone.Methods");
    String table =
        """
        add      | -1 | SERVER Tank count >= 0
        overflow | 1  | 1
        overflow | -1 | SERVER Tank count >= 0
        """;
    FutureTask<Void> task = new FutureTask<>(() -> once(cases, table.repeat(10)), null);
    new Thread(null, task, "small stack", 400_000).start();
    task.get();
  }

  @Test(dataProvider = "jars")
  public void checkingCanBeSwitchedOffAndOn(Fixture jar) {
    var cases = jar.cases("alone.Methods");
    String unchecked =
        """
        add    | -5 | -5
        lambda | 2  | null
        fail   | 2  | caught closed
        """;
    String checked =
        """
        add    | 1  | 1
        add    | -5 | CLIENT Tank x > -5
        lambda | 2  | SERVER Source result != null
        fail   | 2  | SERVER Tank count == old(count)
        """;
    for (String off : List.of("enabled=false", "policy=off", "level=off")) {
      under(off, () -> coldAndHot(cases, unchecked));
      coldAndHot(cases, checked);
    }
  }

  @Test(dataProvider = "jars")
  public void aJvmThatStartsWithCheckingOffCanSwitchItOn(Fixture jar) throws Exception {
    Project project = Project.compile(STARTS_OFF, FIXTURES.resolve(jar.name()));
    assertThat(project.run(Map.of(), "-Dcontracts.enabled=false")).endsWith("0;3;0;3;");
  }

  @Test
  public void contractsForOtherTypesAreCheckedAtTheirCalls() throws IOException {
    coldAndHot(
        open("outside.jar").cases("outside.Meters"),
        """
        plain  | 1  | 1
        plain  | 0  | CLIENT Meter x > 0
        plain  | 2  | SERVER Meter result >= x
        plain  | 3  | throws IllegalStateException
        plain  | 4  | SERVER Meter x == 3
        strict | 1  | 1
        strict | 0  | CLIENT Meter x > 0
        strict | 2  | SERVER Meter result >= x
        strict | 5  | HIERARCHY Meter inherited() && x != 5
        lambda | 1  | 1
        lambda | 2  | SERVER Meter result >= x
        jdk    | 1  | 1
        jdk    | -1 | SERVER IntSupplier result >= 0
        class  | 1  | 1
        class  | 2  | SERVER Pile size == old(probe(size, item)) + 1
        class  | 3  | throws IllegalStateException
        """);
  }

  @Test(dataProvider = "mixtures")
  public void callersAndBodiesOfAllFormatsAgree(Fixture mixture) {
    var cases = mixture.cases("App");
    List<String> parties = new ArrayList<>(List.of("Old", "Today"));
    parties.addAll(PEERS);
    for (String caller : parties) {
      for (String body : parties) {
        String pair = caller + " " + body;
        // The body of format 1 keeps its promise for 7, and the others do not.
        String seven = body.equals("Old") ? "107" : "SERVER Counter total == old(total) + x";
        coldAndHot(
            cases,
            """
            %1$s nested  | 1  | 1
            %1$s nested  | 5  | HIERARCHY Counter inherited() && x != 5
            %1$s broken  | 1  | CLIENT Counter !busy
            %1$s counter | -1 | 99
            %1$s counter | 10 | CLIENT Counter x < 10
            %1$s counter | 5  | HIERARCHY Counter inherited() && x != 5
            %1$s counter | 7  | %2$s
            %1$s scale   | -1 | CLIENT Scale x > 0
            %1$s scale   | 7  | 107
            %1$s lambda  | 1  | 1
            %1$s lambda  | 0  | CLIENT Scale x > 0
            %1$s lambda  | 2  | SERVER Scale result >= x
            """
                .formatted(pair, seven));
        under("unsafe=redirect", () -> once(cases, pair + " counter | 5 | 5"));
      }
    }
  }

  @Test(dataProvider = "mixtures")
  public void newClassesInheritTheContractsOfOldOnes(Fixture mixture) {
    var cases = mixture.cases("App");
    for (String peer : PEERS) {
      coldAndHot(
          cases,
          """
          Peer calls a subclass | 1  | 201
          Peer calls a subclass | 5  | CLIENT Strict inherited() && x != 5
          Peer calls a subclass | 6  | HIERARCHY Strict inherited() && x != 6
          Peer calls a subclass | 4  | SERVER Strict inherited()
          Peer has a subclass   | 1  | 201
          Peer has a subclass   | 10 | CLIENT BelowPeer inherited() && x != 6
          Peer has a subclass   | 4  | SERVER BelowPeer inherited()
          Peer has a subclass   | 7  | SERVER Strict inherited()
          Peer has a subclass   | 8  | SERVER BelowPeer total != 8
          Peer is constructed   | 1  | 1
          Peer is constructed   | -1 | CLIENT Strict start >= 0
          Peer is constructed   | 8  | SERVER BelowPeer total != 8
          Peer calls a lambda   | 0  | CLIENT Gauge x > 0
          Peer calls a lambda   | 2  | SERVER Gauge result >= x
          Peer has a lambda     | 0  | CLIENT Gauge x > 0
          Peer has a lambda     | 2  | SERVER Gauge result >= x
          """
              .replace("Peer", peer));
      under("unsafe=redirect", () -> once(cases, peer + " calls a subclass | 6 | 106"));
    }
  }

  /** Only the plugin and the agent weave a target's calls, so the last server is its own client. */
  @Test(dataProvider = "mixtures")
  public void newClassesImplementAndCallTheTargetOfAnOldJar(Fixture mixture) {
    coldAndHot(
        mixture.cases("App"),
        """
        old call, new body     | 1 | 1
        old call, new body     | 0 | CLIENT Meter x > 0
        old call, new body     | 2 | SERVER Meter result >= x
        old call, new body     | 6 | HIERARCHY Meter inherited() && x != 6
        old call, new lambda   | 0 | CLIENT Meter x > 0
        old call, new lambda   | 2 | SERVER Meter result >= x
        new call, new body     | 0 | CLIENT Fresh inherited() && x != 6
        new call, new body     | 2 | SERVER Fresh result >= x
        new call, old body     | 5 | CLIENT Strict inherited() && x != 5
        new call, old body     | 2 | SERVER Strict result >= x
        new call of the target | 1 | 1
        new call of the target | 0 | CLIENT Strict inherited() && x != 5
        new call of the target | 2 | SERVER Strict result >= x
        """);
  }
}
