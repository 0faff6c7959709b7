package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.typedcontracts.support.Expect.violation;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.testng.annotations.Test;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracted;
import org.typedcontracts.Contracts;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;
import org.typedcontracts.internal.audit.store.Journal;
import org.typedcontracts.support.Expect;
import org.typedcontracts.support.Ladder;
import org.typedcontracts.support.Ladder.Truth;
import org.typedcontracts.support.Log;
import org.typedcontracts.support.Report;

/** Which calls the audit sees, what it counts as evaluated, and that it does no harm. */
public class AuditRulesTest {
  @Contracted
  interface Scale {
    @Requires("x > 0")
    @Ensures("result > 0")
    int apply(int x);
  }

  @Contracted
  static class Picky implements Scale {
    @Requires("x > 10")
    @Override
    public int apply(int x) {
      return x;
    }
  }

  @Contracted
  static class Explosive implements Scale {
    @Ensures("explode()")
    @Override
    public int apply(int x) {
      return x;
    }

    private boolean explode() {
      throw new OutOfMemoryError("only the audit gets here");
    }
  }

  @Test
  public void anErrorFromAClauseThatOnlyTheAuditEvaluatesIsANotice() {
    Scale scale = new Explosive();
    Report report =
        Report.of(
            () -> {
              assertThat(scale.apply(3)).isEqualTo(3);
              Expect.violates("x > 0", () -> scale.apply(0));
            });
    assertThat(report.html()).contains("not fully audited", "java.lang.OutOfMemoryError");
  }

  @Test
  public void anErrorFromTheMethodLeavesTheExitUnknown() {
    Scale scale =
        x -> {
          throw new InternalError();
        };
    Report report =
        Report.of(() -> assertThatThrownBy(() -> scale.apply(1)).isInstanceOf(InternalError.class));
    assertThat(report.outcomes("apply(int)").map(outcome -> outcome.get("verdict").asText()))
        .containsExactly("exit-unknown");
  }

  @Test
  public void aSampledCallIsBothCheckedAndAuditedAndAnyOtherIsNeither() {
    Scale scale = new Picky();
    AtomicInteger rejected = new AtomicInteger();
    Report report =
        Report.of(
            "sample=0.5",
            () -> {
              for (int i = 0; i < 200; i++) {
                try {
                  scale.apply(1);
                } catch (ContractViolation violation) {
                  rejected.incrementAndGet();
                }
              }
            });
    assertThat(report.calls("apply(int)")).isEqualTo(rejected.get()).isBetween(1L, 199L);
  }

  @Test
  public void levelOffIsNotAudited() {
    Scale scale = new Picky();
    Report report = Report.of("level." + Picky.class.getName() + "=off", () -> scale.apply(1));
    assertThat(report.calls("apply(int)")).isZero();
  }

  @Test
  public void levelPreLooksAtNoExitEvenWithPolicyOff() {
    Truth truth = new Truth("TFT", "FTT", "TTT", "TTT");
    Report report = Report.of("policy=off level=pre", () -> Ladder.verdict("C", "SC", truth));
    assertThat(report.findings()).containsExactly("unsafe-execution P3 SC<C");
    assertThat(report.neverEvaluated(Ladder.C.class.getName()))
        .containsExactly("truth.post().charAt(0) == 'T'");
  }

  @Test(groups = "mockito")
  public void aMockIsNotAuditedAndGetsNoInteraction() {
    Picky picky = mock(Picky.class);
    Report report = Report.of(() -> ((Scale) picky).apply(1));
    assertThat(report.calls("apply(int)")).isZero();
    verify(picky).apply(1);
    verifyNoMoreInteractions(picky);
  }

  @Contracted
  @Invariant("name != null")
  static class Named implements Serializable {
    private static final long serialVersionUID = 1;
    transient String name;

    Named() {
      christen();
    }

    void christen() {
      name = "fresh";
    }

    void rename() {
      name = null;
      christen();
    }

    private void readObject(ObjectInputStream in) {
      christen();
    }
  }

  @Invariant("true")
  static class Carefree extends Named {
    private static final long serialVersionUID = 1;
  }

  @Test
  public void anObjectInTheMiddleOfSomethingGivesNoFinding() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new Carefree());
    }
    Report report =
        Report.of(
            () -> {
              new Carefree().rename();
              Expect.passes(
                  () ->
                      new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))
                          .readObject());
            });
    assertThat(report.calls("rename()")).isEqualTo(1);
    assertThat(report.findings()).isEmpty();
    assertThat(report.json().at("/changes/eiffel/total").asLong()).isZero();
  }

  static class Nameless extends Carefree {
    private static final long serialVersionUID = 1;

    Nameless() {
      name = null;
    }
  }

  @Test
  public void theInvariantsAtTheEndOfAConstructorAreCompared() {
    assertThat(Report.of(Nameless::new).findings())
        .containsExactly("surprising-failure P4 Nameless<Named");
  }

  @Contracted
  static class Meter {
    int evaluations;

    @Requires("counted()")
    void read() {}

    private boolean counted() {
      return ++evaluations > 0;
    }
  }

  static class SmartMeter extends Meter {}

  @Test
  public void allPoliciesTogetherCostOneMoreEvaluation() {
    Meter meter = new SmartMeter();
    Report.of(() -> meter.read());
    assertThat(meter.evaluations).isEqualTo(2);
  }

  @Contracted
  static class Parser {
    @Requires("size > 0")
    Parser(int size) {}

    @Requires({"text != null", "!text.isEmpty()"})
    @Ensures("result >= 0")
    int measure(String text) {
      return text.length();
    }

    @Ensures("result != 13")
    @EnsuresOnThrow(on = NumberFormatException.class, value = "text != null")
    @EnsuresOnThrow(on = IllegalStateException.class, value = "text == null")
    int parse(String text) {
      return Integer.parseInt(text);
    }

    @Requires("times > 0")
    void neverCalled(int times) {}
  }

  static final List<String> INITIALIZED = new ArrayList<>();

  @Contracted
  @Invariant("idle")
  static class NeverUsed {
    boolean idle;

    static {
      INITIALIZED.add("NeverUsed");
    }
  }

  @Test
  public void coverageListsWhatWasShortCircuitedNotReachedOrNeverCalled() {
    Report report =
        Report.of(
            () -> {
              Parser parser = new Parser(1);
              violation(() -> parser.measure(null));
              assertThatThrownBy(() -> parser.parse("x")).isInstanceOf(NumberFormatException.class);
            });
    assertThat(report.neverEvaluated(Parser.class.getName()))
        .containsExactlyInAnyOrder(
            "!text.isEmpty()", "result >= 0", "result != 13", "text == null", "times > 0");
    assertThat(report.neverEvaluated(NeverUsed.class.getName())).containsExactly("idle");
    assertThat(INITIALIZED).isEmpty();
  }

  @Contracted
  static class Greeter {
    @Ensures("result.equals(\"<b>&\")")
    String greet(String name) {
      return name;
    }
  }

  @Test
  public void clausesAndValuesAreTextOnThePage() {
    Report report = Report.of("policy=off", () -> new Greeter().greet("</td><script>{}"));
    assertThat(report.html())
        .contains("&quot;&lt;b&gt;&amp;&quot;", "&lt;/td&gt;&lt;script&gt;{}")
        .doesNotContain("<script", "<b>&");
  }

  @Test
  public void lambdasAndProxiesHaveNamesWithoutSerialNumbers() {
    Scale lambda = x -> 0;
    Scale proxy =
        (Scale)
            Proxy.newProxyInstance(
                Scale.class.getClassLoader(), new Class<?>[] {Scale.class}, (self, m, args) -> 0);
    Report report =
        Report.of("policy=off", () -> List.of(lambda, proxy).forEach(scale -> scale.apply(1)));
    assertThat(report.all("findings").map(finding -> finding.at("/call/server").asText()))
        .containsExactlyInAnyOrder(
            Scale.class.getName() + " lambda in " + AuditRulesTest.class.getName(),
            "proxy of " + Scale.class.getName());
  }

  @Test
  public void manyCallsOnManyThreadsAreOneFindingWithAnExactCount() {
    Path directory = Report.newDirectory();
    Scale scale = new Picky();
    Map<String, String> settings =
        Map.of("contracts.audit", directory.toString(), "contracts.policy", "eiffel");
    IntStream.range(0, 8)
        .parallel()
        .forEach(
            task -> {
              Contracts.Scope scope = Contracts.with(settings);
              try (scope) {
                IntStream.range(0, 5000).forEach(i -> scale.apply(1 + i % 10));
              }
            });
    Journal.of(directory).save();
    Report report = Report.in(directory);
    assertThat(report.all("findings").map(finding -> finding.get("count").asLong()))
        .containsExactly(40_000L);
    assertThat(report.outcomes("apply(int)").map(outcome -> outcome.get("count").asLong()))
        .containsExactly(40_000L);
  }

  @Test
  public void anExampleKeepsNoObjectAlive() throws InterruptedException {
    List<WeakReference<String>> argument = new ArrayList<>();
    Report.of(
        "policy=off",
        () -> {
          String name = "x".repeat(3);
          argument.add(new WeakReference<>(name));
          new Greeter().greet(name);
        });
    RobustnessTest.assertCollected(argument.get(0));
  }

  @Test
  public void aDirectoryThatCannotBeWrittenGivesOneErrorAndChecksGoOn() throws IOException {
    Path directory = Files.createFile(Report.newDirectory().resolve("file")).resolve("audit");
    Scale scale = new Picky();
    List<String> log =
        Log.of(
            () -> {
              Contracts.Scope scope =
                  Contracts.with(Map.of("contracts.audit", directory.toString()));
              try (scope) {
                assertThat(scale.apply(11)).isEqualTo(11);
                Journal.of(directory).save();
                Expect.violates("x > 10", () -> scale.apply(1));
                Journal.of(directory).save();
              }
            });
    assertThat(log).singleElement().asString().contains("cannot write to " + directory);
  }
}
