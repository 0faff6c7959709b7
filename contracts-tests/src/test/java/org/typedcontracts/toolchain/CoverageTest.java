package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;
import org.testng.annotations.Test;
import org.typedcontracts.support.Project;

/** JaCoCo says of woven classes what it says of the unwoven ones. */
public class CoverageTest {
  private static final String APP =
      """
      @Contracted @Invariant("total >= 0")
      public class App {
        private int total;
        @Requires("start >= 0")
        App(int start) {
          total = start;
        }
        @Requires("n > 0") @Ensures("java.util.stream.Stream.of(new App(1)).allMatch(a -> a.total > 0)")
        int tested(int n) {
          if (n > 100) {
            return neverRun(n);
          }
          try {
            return n * 2;
          } finally {
            total++;
          }
        }
        int neverRun(int n) {
          if (n > 3) {
            return 1;
          }
          return n - 1;
        }
        %s
        public static void use() {
          new App(%s).tested(1);
        }
      }""";

  /** Around advice for a redirect, and constructors that the weaver copies into each other. */
  private static final String HARDER =
      """
      App() {
        this(1);
      }
      App(long start) {
        if (tested(1) == start) {
          return;
        }
        total = 5;
      }
      static {
        new App(2L);
      }
      static class Strict extends App {
        @Requires("n > 5")
        int neverRun(int n) {
          return n;
        }
      }""";

  private static Collection<IClassCoverage> coverage(Project project) throws Exception {
    Map<Path, byte[]> originals = new HashMap<>();
    LoggerRuntime runtime = new LoggerRuntime();
    RuntimeData data = new RuntimeData();
    runtime.startup(data);
    try {
      for (Path file : project.files()) {
        originals.put(file, Files.readAllBytes(file));
        Files.write(file, new Instrumenter(runtime).instrument(originals.get(file), ""));
      }
      project.call("use");
    } finally {
      runtime.shutdown();
    }
    ExecutionDataStore store = new ExecutionDataStore();
    data.collect(store, new SessionInfoStore(), false);
    CoverageBuilder builder = new CoverageBuilder();
    for (byte[] original : originals.values()) {
      new Analyzer(store, builder).analyzeClass(original, "");
    }
    return builder.getClasses();
  }

  private static List<String> missed(Collection<IClassCoverage> classes) {
    List<String> missed = new ArrayList<>();
    for (IClassCoverage type : classes) {
      type.getMethods().stream()
          .filter(method -> method.getMethodCounter().getMissedCount() > 0)
          .forEach(method -> missed.add(type.getName() + "." + method.getName()));
      missed.addAll(lines(List.of(type), ICounter.NOT_COVERED));
      if (type.getBranchCounter().getMissedCount() > 0) {
        missed.add(type.getBranchCounter().getMissedCount() + " branches");
      }
    }
    return missed.stream().sorted().toList();
  }

  private static List<String> lines(Collection<IClassCoverage> classes, int status) {
    return classes.stream()
        .flatMap(
            type ->
                IntStream.rangeClosed(type.getFirstLine(), type.getLastLine())
                    .filter(line -> type.getLine(line).getStatus() == status)
                    .mapToObj(line -> "line " + line))
        .sorted()
        .toList();
  }

  @Test
  public void wovenClassesMissTheSameLinesMethodsAndBranches() throws Exception {
    Project compiled = Project.compile(APP.formatted("", "1"));
    Project woven = compiled.weave();
    assertThat(missed(coverage(woven)))
        .isEqualTo(missed(coverage(compiled)))
        .containsExactly("3 branches", "App.neverRun", "line 11", "line 20", "line 21", "line 23");
  }

  @Test
  public void linkedClassesAlsoCoverTheSameLinesFully() throws Exception {
    Project compiled = Project.compile(APP.formatted(HARDER, ""));
    Collection<IClassCoverage> linked = coverage(compiled.weave().link());
    Collection<IClassCoverage> unwoven = coverage(compiled);
    assertThat(missed(linked)).isEqualTo(missed(unwoven)).contains("App$Strict.neverRun");
    assertThat(lines(linked, ICounter.FULLY_COVERED))
        .isEqualTo(lines(unwoven, ICounter.FULLY_COVERED));
  }

  /** Its precondition needs the first line, and the handler of its call must follow super(). */
  @Test
  public void aConstructorWithAPreconditionAndACallHasItsFirstLinePartlyCovered() throws Exception {
    Project compiled =
        Project.compile(
            """
            @Contracted public class App {
              @Requires("n > 0") App(int n) {
                take(n);
              }
              void take(int n) {}
              public static void use() { new App(1); }
            }""");
    Collection<IClassCoverage> linked = coverage(compiled.linkInDisguise());
    assertThat(missed(linked)).isEmpty();
    assertThat(lines(linked, ICounter.PARTLY_COVERED)).containsExactly("line 2");
  }
}
