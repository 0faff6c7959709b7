package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;
import org.typedcontracts.support.Project;
import org.typedcontracts.support.Report;
import org.typedcontracts.woven.RobustnessTest;

/** Audits of several JVMs, of killed ones, and of applications that are thrown away. */
public class AuditRunsTest {
  private static final String APP =
      """
      import java.net.*;
      import java.nio.file.Path;
      import java.util.*;
      public class App {
        @Contracted public interface Scale { @Ensures("result > 0") int apply(int x); }
        @Contracted public static class Idle { @Requires("x > 1") void rest(int x) {} }

        public static void use() {
          Scale broken = x -> -x;
          try { broken.apply(1); } catch (ContractViolation expected) {}
        }

        static URLClassLoader copyOfEverything() throws Exception {
          List<URL> path = new ArrayList<>();
          for (String entry : System.getProperty("java.class.path").split(java.io.File.pathSeparator)) {
            path.add(Path.of(entry).toUri().toURL());
          }
          return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        }

        static java.lang.ref.Reference<?> useACopy() throws Exception {
          try (URLClassLoader copy = copyOfEverything()) {
            copy.loadClass("App").getMethod("use").invoke(null);
            return new java.lang.ref.WeakReference<>(copy);
          }
        }

        record Flush(String text) {}

        public static void main(String[] args) throws Exception {
          switch (System.getProperty("mode", "")) {
            case "hang" -> { use(); System.in.read(); }
            case "copies" -> { useACopy(); useACopy(); }
            case "undeploy" -> {
              var copy = useACopy();
              for (Thread thread : Thread.getAllStackTraces().keySet()) {
                if (thread.getName().equals("typed-contracts-audit")) { thread.join(); }
              }
              // Java 17 remembers a component type of the last record whose methods it linked.
              Set.of(new Flush("a"), new Flush("b"), new Flush("c")).toString();
              new Flush("a").equals(new Flush("b"));
              for (int i = 0; i < 50 && !copy.refersTo(null); i++) { System.gc(); Thread.sleep(10); }
              System.out.println(copy.refersTo(null) ? "collected" : "pinned");
            }
            default -> use();
          }
        }
      }""";

  private Project app;

  @BeforeClass
  void build() {
    app = Project.compile(APP).weave();
  }

  private Process start(Path directory, String mode) throws IOException {
    return app.start(
        Map.of(),
        "-XX:TieredStopAtLevel=1",
        "-XX:SoftRefLRUPolicyMSPerMB=0",
        "-Dcontracts.audit=" + directory,
        "-Dmode=" + mode);
  }

  private static void assertOneFindingOf(int runs, Path directory) {
    Report report = Report.in(directory);
    assertThat(report.json().get("runs").asInt()).isEqualTo(runs);
    assertThat(report.all("notices")).isEmpty();
    assertThat(report.all("findings").map(finding -> finding.get("count").asInt()))
        .containsExactly(runs);
    assertThat(report.html()).contains(runs + " run");
  }

  @Test
  public void jvmsThatExitTogetherMergeIntoOneReport() throws Exception {
    Path directory = Report.newDirectory().resolve("not/there/yet");
    for (Process jvm : List.of(start(directory, ""), start(directory, ""), start(directory, ""))) {
      assertThat(Project.outputOf(jvm)).isEmpty();
    }
    assertOneFindingOf(3, directory);
  }

  @Test
  public void aKilledJvmKeepsWhatItHadSaved() throws Exception {
    Path directory = Report.newDirectory();
    Process jvm = start(directory, "hang");
    try {
      for (int i = 0; i < 3000 && !hasFinding(directory); i++) {
        Thread.sleep(20);
      }
    } finally {
      jvm.destroyForcibly().waitFor();
    }
    Project.outputOf(start(directory, ""));
    assertOneFindingOf(2, directory);
  }

  private static boolean hasFinding(Path directory) {
    return Files.exists(directory.resolve("report.html"))
        && !Report.in(directory).findings().isEmpty();
  }

  @Test
  public void twoCopiesOfTheLibrarySaveAtExitThoughTheirLoadersAreClosed() throws Exception {
    Path directory = Report.newDirectory();
    assertThat(Project.outputOf(start(directory, "copies"))).isEmpty();
    assertOneFindingOf(2, directory);
  }

  @Test
  public void anIdleAuditLetsGoOfItsCopyOfTheLibrary() throws Exception {
    Path directory = Report.newDirectory();
    assertThat(Project.outputOf(start(directory, "undeploy"))).contains("collected");
    assertOneFindingOf(1, directory);
  }

  @Test
  public void aBusyAuditDoesNotPinTheApplicationThatWokeIt() throws InterruptedException {
    Set<Thread> before = savers();
    WeakReference<ClassLoader> loader = auditedLoader();
    List<Thread> started = new ArrayList<>(savers());
    started.removeAll(before);
    // Holding the threads keeps whatever they inherited, even if they end meanwhile.
    RobustnessTest.assertCollected(loader);
    assertThat(started).isNotEmpty().allMatch(thread -> thread.getContextClassLoader() == null);
  }

  private static Set<Thread> savers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("typed-contracts-audit"))
        .collect(Collectors.toSet());
  }

  private WeakReference<ClassLoader> auditedLoader() {
    ClassLoader loader = app.loader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      assertThat(Report.of(() -> Project.call(loader, "use")).findings()).hasSize(1);
    } finally {
      Thread.currentThread().setContextClassLoader(context);
    }
    return new WeakReference<>(loader);
  }

  @Test
  public void anUncalledTypeInAJarCountsForCoverage() throws IOException {
    Path jar = Report.newDirectory().resolve("app with space.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.list(app.classFile("App").getParent())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(file.getFileName().toString()));
        Files.copy(file, out);
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      assertThat(Report.of(() -> Project.call(loader, "use")).neverEvaluated("App$Idle"))
          .containsExactly("x > 1");
    }
  }

  @Test
  public void clausesThatCannotBeLoadedStopNoCallWhenOnlyTheAuditWantsThem() {
    Project broken =
        Project.compileWithoutProcessor(
                """
                @Contracted @Invariant("true") public class App {
                  @Requires("x > 0") int twice(int x) { return 2 * x; }
                  public static int use() { return new App().twice(2); }
                }""")
            .weave();
    Report report = Report.of("policy=off", () -> assertThat(broken.call("use")).isEqualTo(4));
    assertThat(report.html()).contains("App.twice(int) were not fully audited");
  }
}
