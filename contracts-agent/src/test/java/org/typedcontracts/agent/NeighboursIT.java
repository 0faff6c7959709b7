package org.typedcontracts.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.agent.Jvm.AGENT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.tools.ExecFileLoader;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The agent beside other weavers and other agents. */
public class NeighboursIT {
  private static final String STOCK = "-javaagent:" + Jars.STOCK_AGENT;

  /** The bank's output, with each piece of the user's advice run once for each payment. */
  private static final String[] TRACED = {"trace pay", "trace call", "trace withdraw", "50: paid"};

  private static final Path TRACING =
      Classes.weave(
          Classes.compileWithoutProcessor(
              List.of(),
              """
              package com.example.trace;
              import org.aspectj.lang.*;
              import org.aspectj.lang.annotation.*;
              @Aspect
              public class Tracing {
                @Around("execution(* com.example..pay(..)) || execution(* com.example..withdraw(..))")
                public Object body(ProceedingJoinPoint point) throws Throwable {
                  System.out.println("trace ".concat(point.getSignature().getName()));
                  return point.proceed();
                }

                @Around("call(* com.example..withdraw(..))")
                public Object call(ProceedingJoinPoint point) throws Throwable {
                  System.out.println("trace call");
                  return point.proceed();
                }

                @Before("execution(com.example..Limited.new())")
                public void made(JoinPoint.StaticPart point) {
                  point.getSignature();
                }
              }
              """),
          List.of());

  private static void assertTracedAndCheckedOnce(List<String> output) {
    assertThat(output).startsWith(TRACED);
    assertThat(output).filteredOn(line -> !line.startsWith("trace")).isEqualTo(Bank.CHECKED);
  }

  private static Path aopXml(String aspects, String weaver) {
    return Classes.resource(
        "META-INF/aop.xml",
        "<aspectj><aspects><aspect name='com.example.trace.Tracing'/>"
            + aspects
            + "</aspects>"
            + weaver
            + "</aspectj>");
  }

  @Test
  public void theStockAgentWorksWithTheManualsAopXml() throws Exception {
    String manual = Files.readString(Path.of("..", "docs", "agent.md"));
    String xml = manual.substring(manual.indexOf("<aspectj>"), manual.indexOf("</aspectj>") + 10);
    List<Path> path = List.of(Bank.WHOLE, Classes.resource("META-INF/aop.xml", xml));
    assertThat(Jvm.with(STOCK).run(path, Bank.MAIN).quietly()).isEqualTo(Bank.CHECKED);
  }

  @DataProvider
  Object[][] stockSetUps() {
    String all = "<weaver><include within='com.example..*'/></weaver>";
    String over = all.replace("<weaver>", "<weaver options='-Xset:overWeaving=true'>");
    String quiet = all.replace("<weaver>", "<weaver options='-Xlint:ignore'>");
    String notOurs = "<exclude within='org.typedcontracts..*'/>";
    return new Object[][] {
      {AGENT, STOCK, "", all},
      {STOCK, AGENT, "", all},
      {AGENT, STOCK, "", over},
      {AGENT, STOCK, notOurs, quiet},
      {STOCK, AGENT, notOurs, quiet}
    };
  }

  @Test(dataProvider = "stockSetUps")
  public void loadTimeAspectsAndChecksRunOnceEach(
      String first, String second, String aspects, String weaver) throws Exception {
    List<Path> path = List.of(Bank.WHOLE, TRACING, aopXml(aspects, weaver));
    assertTracedAndCheckedOnce(Jvm.with(first, second).run(path, Bank.MAIN).quietly());
  }

  @Test
  public void aUsersIncludeDoesNotNarrowTheChecks() throws Exception {
    Path xml = aopXml("", "<weaver><include within='com.example.trace..*'/></weaver>");
    assertThat(Jvm.with(STOCK, AGENT).run(List.of(Bank.WHOLE, TRACING, xml), Bank.MAIN).quietly())
        .isEqualTo(Bank.CHECKED);
  }

  @Test
  public void anAspectThatIsOnlyListedIsNotWovenSoSpringCanApplyIt() throws Exception {
    List<Path> path = List.of(Bank.WHOLE, TRACING, aopXml("", ""));
    assertThat(Jvm.with(AGENT).run(path, Bank.MAIN).quietly()).isEqualTo(Bank.CHECKED);
  }

  @Test
  public void theAgentsWeaverIsHiddenFromTheApplication() throws Exception {
    List<Path> path =
        Bank.plus(
            """
            public class Lookup {
              public static void main(String[] arguments) {
                com.example.app.Main.main(arguments);
                System.out.println(ClassLoader.getSystemResource("org/aspectj/weaver/World.class"));
              }
            }
            """);
    assertThat(Jvm.with(AGENT).run(path, "Lookup").quietly())
        .containsSequence(Bank.CHECKED)
        .endsWith("null");
  }

  @DataProvider
  Object[] ajcOptions() {
    return new Object[] {"-g", "-XnoInline", "-XnotReweavable"};
  }

  @Test(dataProvider = "ajcOptions")
  public void aClassWovenWithTheUsersAspectGetsTheChecksToo(String option) throws Exception {
    Path woven = Classes.weave(Bank.WHOLE, List.of(), option, "-aspectpath", TRACING.toString());
    assertTracedAndCheckedOnce(Jvm.with(AGENT).run(List.of(woven, TRACING), Bank.MAIN).quietly());
  }

  @Test
  public void springsOwnTransactionAspectStaysBesideTheChecks() throws Exception {
    Path compiled =
        Classes.compile(
            Jars.SPRING,
            """
            import org.springframework.transaction.annotation.Transactional;
            import org.typedcontracts.*;
            @Contracted
            public class Service {
              @Transactional @Requires("n > 0")
              public void pay(long n) {
                System.out.println(java.util.Arrays.toString(new Throwable().getStackTrace()));
              }
              public static void main(String[] arguments) {
                new Service().pay(1);
                try {
                  new Service().pay(0);
                } catch (ContractViolation e) {
                  System.out.println(e.clause());
                }
              }
            }
            """);
    List<Path> path = new ArrayList<>(Jars.SPRING);
    path.add(
        Classes.weave(
            compiled, Jars.SPRING, "-Xlint:ignore", "-aspectpath", Jars.SPRING.get(0).toString()));
    // Spring starts SLF4J itself, and this program has no provider.
    assertThat(Jvm.with(AGENT, "-Dslf4j.internal.verbosity=ERROR").run(path, "Service").quietly())
        .satisfiesExactly(
            first -> assertThat(first).contains("TransactionAspectSupport"),
            second -> assertThat(second).isEqualTo("n > 0"));
  }

  @Test
  public void aLinkedClassSurvivesEitherAgent() throws Exception {
    Path linked = Classes.weave(Bank.WHOLE, List.of(), "-aspectpath", Jars.ASPECTS.toString());
    org.typedcontracts.linker.Folders.link(linked, line -> {});
    assertThat(Jvm.with(AGENT).run(List.of(linked), Bank.MAIN).quietly()).isEqualTo(Bank.CHECKED);
    for (String options : List.of("", " options='-Xset:overWeaving=true'")) {
      Path xml = aopXml("", "<weaver" + options + "><include within='com.example..*'/></weaver>");
      assertTracedAndCheckedOnce(
          Jvm.with(STOCK).run(List.of(linked, TRACING, xml), Bank.MAIN).quietly());
    }
  }

  @Test
  public void aClassThatHasTheChecksIsLeftAlone() throws Exception {
    Path woven =
        Classes.weave(
            Bank.WHOLE, List.of(), "-aspectpath", Jvm.join(List.of(Jars.ASPECTS, TRACING)));
    List<String> output =
        Jvm.with(AGENT, "-verbose:class").run(List.of(woven, TRACING), Bank.MAIN).quietly();
    assertThat(output).noneMatch(line -> line.contains("org.aspectj.weaver"));
    assertTracedAndCheckedOnce(output.stream().filter(line -> !line.startsWith("[")).toList());
  }

  @DataProvider
  Object[] orders() {
    return new Object[] {true, false};
  }

  @Test(dataProvider = "orders")
  public void jacocoRecordsCoverageOfCheckedClasses(boolean jacocoFirst) throws Exception {
    Path record = Classes.directory().resolve("jacoco.exec");
    String jacoco = "-javaagent:" + Jars.JACOCO + "=destfile=" + record;
    Jvm jvm = jacocoFirst ? Jvm.with(jacoco, AGENT) : Jvm.with(AGENT, jacoco);
    assertThat(jvm.run(Bank.MODULES, Bank.MAIN).quietly()).isEqualTo(Bank.CHECKED);

    ExecFileLoader loader = new ExecFileLoader();
    loader.load(record.toFile());
    CoverageBuilder coverage = new CoverageBuilder();
    Analyzer analyzer = new Analyzer(loader.getExecutionDataStore(), coverage);
    analyzer.analyzeAll(Bank.ACCOUNTS.resolve("com/example/accounts/Limited.class").toFile());
    assertThat(coverage.getClasses())
        .singleElement()
        .satisfies(type -> assertThat(type.getLineCounter().getCoveredRatio()).isOne());
  }

  @Test
  public void classesCanBeRetransformedAndHotSwapped() throws Exception {
    List<Path> path =
        Bank.plus(
            """
            import com.example.accounts.Limited;
            import com.example.app.Main;
            import java.lang.instrument.*;
            import java.nio.file.*;
            public class Debugger {
              static Instrumentation jvm;

              public static void premain(String argument, Instrumentation given) {
                jvm = given;
              }

              public static void main(String[] arguments) throws Exception {
                jvm.retransformClasses(Limited.class, Main.class, Debugger.class);
                Main.main(arguments);
                byte[] edited = Files.readAllBytes(Path.of(arguments[0]));
                jvm.redefineClasses(new ClassDefinition(Limited.class, edited));
                Main.pay(new Limited(), 500);
                Main.pay(new Limited(), 501);
              }
            }
            """);
    Path debugger =
        Classes.jar(
            "Premain-Class: Debugger\nCan-Redefine-Classes: true\nCan-Retransform-Classes: true\n");
    Path edited =
        Classes.compile(List.of(Bank.API), Bank.LIMITED.replace("return 100", "return 500"))
            .resolve("com/example/accounts/Limited.class");
    assertThat(
            Jvm.with(AGENT, "-javaagent:" + debugger)
                .run(path, "Debugger", edited.toString())
                .quietly())
        .containsSequence(Bank.CHECKED)
        .endsWith("500: paid", "501: HIERARCHY as Account");
  }
}
