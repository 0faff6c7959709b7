package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.typedcontracts.support.Expect.violates;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.testng.SkipException;
import org.testng.annotations.Test;
import org.typedcontracts.support.Project;

/** Programs whose class path lacks something, or whose code another processor writes. */
public class NeighboursTest {
  private static final String OURS = "org.typedcontracts.processor.ContractProcessor";

  @Test
  public void aMissingOptionalClassBreaksNoCallAndIsNamed() throws Exception {
    Project woven =
        Project.compile(
                """
        class Absent {}
        @Contracted interface Sender { @Requires("n > 0") int send(int n); }
        @Contracted class Client implements Sender {
          @Requires("true") public int send(int n) { return n; }
          public void reportTo(Absent metrics) {}
        }
        @Contracted class Sorted implements Sender, java.util.function.Supplier<java.util.List<Absent>> {
          public int send(int n) { return n; }
          public int send(java.util.List<Absent> all) { return 0; }
          public java.util.List<Absent> get() { return null; }
        }
        public class App {
          public static void main(String[] args) {
            for (int i = 0; i < 1000; i++) { new Client().send(0); ((Sender) new Client()).send(1); new Sorted().send(1); }
            try { new Sorted().send(0); } catch (ContractViolation e) { System.out.println("still checked"); }
            try { Contracts.assertChecked(Client.class); } catch (AssertionError e) { System.out.println("asserted"); }
          }
        }""")
            .weave();
    for (Project build : List.of(woven.link(), woven)) {
      Files.delete(build.classFile("Absent"));
      assertThat(
              build.run(Map.of(), "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider"))
          .containsOnlyOnce("The contracts of Client are not checked")
          .contains("missing class Absent", "still checked", "asserted");
    }
  }

  @Test
  public void logModeWithNoProviderWritesToStandardError() throws Exception {
    Project project =
        Project.compile(
                """
        @Contracted public class App {
          @Requires("cents > 0") static void take(int cents) {}
          public static void main(String[] args) { take(-1); }
        }""")
            .weave();
    assertThat(
            project.run(
                Map.of("CONTRACTS_ON_VIOLATION", "log"),
                "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider"))
        .contains("[typed-contracts] Precondition of App.take(int) violated", "cents = -1");
  }

  @Test
  public void aClauseThatAutoValueCopiesIsItsOriginals() {
    Project project =
        Project.compileWith(
                OURS + ",com.google.auto.value.processor.AutoValueProcessor",
                """
        @Contracted @com.google.auto.value.AutoValue public abstract class App {
          private static final int MAX = 10;
          @Ensures("result <= MAX") abstract int seats();
          public static int use(int seats) { return new AutoValue_App(seats).seats(); }
        }""")
            .weave()
            .link();
    assertThat(project.call("use", 10)).isEqualTo(10);
    assertThat(violates("result <= MAX", () -> project.call("use", 11)).declaringType().getName())
        .isEqualTo("App");
  }

  @Test
  public void immutablesComputesADefaultAndItsObjectsAreChecked() {
    Project project =
        Project.compileWith(
                OURS + ",org.immutables.processor.ProxyProcessor",
                """
        @Contracted @org.immutables.value.Value.Immutable @Invariant("attempts() > 0") public interface App {
          @org.immutables.value.Value.Default @Ensures("result < 9") default int attempts() { return 3; }
          static int usual() { return ImmutableApp.builder().build().attempts(); }
          static int use(int attempts) { return ImmutableApp.builder().attempts(attempts).build().attempts(); }
        }""")
            .weave()
            .link();
    assertThat(project.call("usual")).isEqualTo(3);
    violates("attempts() > 0", () -> project.call("use", 0));
    violates("result < 9", () -> project.call("use", 9));
  }

  @Test
  public void aCompactSourceFileIsToldWhatItCanDo() {
    if (Runtime.version().feature() < 25) {
      throw new SkipException("Compact source files need Java 25.");
    }
    assertThatThrownBy(
            () ->
                Project.compileWith(
                    OURS, "@Requires(\"n > 0\") void greet(int n) {} void main() {}"))
        .hasMessageContaining("Put the code into a class");
  }

  @Test
  public void aRunTooLargeForTheHeapIsNamedAndTheAuditGoesOn() throws Exception {
    Path audit = Files.createTempDirectory(Path.of("target"), "audit");
    Files.writeString(audit.resolve("run-long.json"), "[" + "{},".repeat(4_000_000));
    Files.writeString(audit.resolve("run-dense.json"), "[" + "{},".repeat(2_400_000));
    Project.compile(
            """
        @Contracted public class App {
          @Requires("n > 0") void take(int n) {}
          public static void main(String[] args) { new App().take(1); }
        }""")
        .weave()
        .run(Map.of(), "-Xmx128m", "-Dcontracts.audit=" + audit);
    assertThat(audit.resolve("report.html"))
        .content()
        .contains("run-long.json is too large", "run-dense.json is too large", "App");
  }
}
