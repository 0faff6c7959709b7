package org.typedcontracts.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.testng.annotations.Test;

/** One build with a module for each set-up. Each module's own tests show that it is checked. */
public class ModulesIT {
  private static final String SOURCES = "incremental/src/main/java";
  private static final int TEST_RUNS = 16;

  /** These run ajc, which cannot share a JVM with another run of itself. */
  private static final String WITHOUT_AJC = " -pl !by-hand,!ajc-sources,!own-aspects";

  @Test
  public void everySetUpIsCheckedAndTheAnalysersSeeOnlyTheUsersCode() throws Exception {
    Consumer project = Consumer.of("modules", Consumer.OWN_JDK);
    String log = buildAndEdit(project, " -Panalysers");
    assertThat(log).contains("BugInstance size is 1", "RR_NOT_CHECKED", "Error size is 0");
  }

  @Test
  public void maven39DoesTheSameOnTheNewestJdk() throws Exception {
    Path jdk = System.getenv("JDK25_HOME") == null ? Consumer.OWN_JDK : Consumer.jdk25();
    buildAndEdit(Consumer.of("modules", jdk).builtBy(Maven.THREE_NINE), "");
  }

  /** It runs offline, on what the first build has fetched. */
  @Test(dependsOnMethods = "everySetUpIsCheckedAndTheAnalysersSeeOnlyTheUsersCode")
  public void maven4DoesTheSameInParallel() throws Exception {
    Consumer project = Consumer.of("modules", Consumer.OWN_JDK).builtBy(Maven.FOUR);
    String log = project.passes("verify -T3 -Daccepted=1+2" + WITHOUT_AJC);
    assertThat(log).doesNotContainIgnoringCase("thread-safe");
    assertChecked(project, log, TEST_RUNS - 3);
    assertThat(project.fails("contracts:audit -pl application -am"))
        .contains("com.example.SmallQueue cannot stand in for com.example.library.");
  }

  private static String buildAndEdit(Consumer project, String options) throws Exception {
    String release = " -Dmaven.compiler.release=" + project.release();
    String log = project.passes("verify -Daccepted=1+2" + release + options);
    assertChecked(project, log, TEST_RUNS);
    assertThat(project.read("by-hand/target/classes/com/example/SetStack.class"))
        .contains("linked/v3/Links");
    assertImageRuns(project);

    project.overlay("incremental/edits/changed", SOURCES);
    project.passes(
        "test -Daccepted=2 -pl incremental,own-aspects,by-hand,library,application" + release);
    project.overlay("incremental/edits/removed", SOURCES);
    project.passes("test -Daccepted=0+1+2 -pl incremental" + release);
    return log;
  }

  private static void assertChecked(Consumer project, String log, int testRuns) throws IOException {
    assertThat(
            Pattern.compile("(?m)Tests run: [1-9], Failures: 0, Errors: 0, Skipped: 0$")
                .matcher(log)
                .results())
        .as(log)
        .hasSize(testRuns);
    assertThat(log)
        .doesNotContain(
            "WITHOUT contract checks",
            "Cannot tell",
            "Unknown setting",
            "cannot find",
            "contracts-agent:")
        .containsOnlyOnce("Saw com.example.JobTest" + System.lineSeparator())
        .doesNotContain("Saw com.example.Job" + System.lineSeparator());
    assertCoverage(project);
    assertThat(java(project, "shaded/target/shaded-1.jar", "com.example.Shop").lines())
        .containsExactly(
            "ok",
            "other != queue in join",
            "n > 0 in join",
            "size < 100 in add",
            "result >= 0 in of");
    assertLibraryShipsWithoutUs(project, log);
  }

  private static void assertCoverage(Consumer project) throws IOException {
    for (String module : List.of("jacoco", "load-time")) {
      assertThat(project.read(module + "/target/site/jacoco/jacoco.csv").lines().skip(1))
          .as("one class, with one method missed and two covered")
          .singleElement()
          .asString()
          .contains(",Lamp,")
          .endsWith(",1,2");
    }
    assertThat(project.read("load-time/target/classes/com/example/Lamp.class"))
        .doesNotContain("Woven");
    assertThat(project.read("searched/target/classes/com/example/Guests.class"))
        .doesNotContain("(ILorg/typedcontracts/linked/v3/Ticket;)I");
    assertThat(project.read("searched/target/site/jacoco/jacoco.csv").strip()).endsWith(",0,2");
  }

  private static void assertLibraryShipsWithoutUs(Consumer project, String log) throws IOException {
    String library = "tests-only/target/tests-only-1.jar";
    assertThat(java(project, library, "com.example.meter.Meter").lines()).containsExactly("-2");
    String user = Consumer.withTheCore(library, "tests-only-user/target/tests-only-user-1.jar");
    assertThat(java(project, user, "com.example.Reader"))
        .contains("Precondition of Meter.raise(int) violated: step > 0");
    assertThat(log).containsOnlyOnce("has contracts but is not woven");
  }

  private static void assertImageRuns(Consumer project) throws IOException {
    String modules =
        Consumer.withTheCore(
            "module-info/target/module-info-1.jar", "module-caller/target/module-caller-1.jar");
    assertThat(
            project.runs(
                project.jdk(),
                "jlink",
                "-p",
                modules,
                "--add-modules=com.example.caller",
                "--output=image"))
        .isEmpty();
    assertThat(
            project
                .runs(
                    project.root().resolve("image"),
                    "java",
                    "-m",
                    "com.example.caller/com.example.caller.Main")
                .lines())
        .containsExactly(
            "ok",
            "Precondition of Teller.serve(int) violated: n > 0",
            "Precondition of Vault.take(int) violated: n <= limit");
  }

  private static String java(Consumer project, String classPath, String main) throws IOException {
    return project.runs(project.jdk(), "java", "-cp", classPath, main);
  }
}
