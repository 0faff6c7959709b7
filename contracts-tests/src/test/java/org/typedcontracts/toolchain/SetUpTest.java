package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.Blame;
import org.typedcontracts.Contracts;
import org.typedcontracts.support.Project;
import org.typedcontracts.woven.CallsTest;
import org.typedcontracts.woven.RobustnessTest;

/** Projects that were built wrongly, started in other ways, or thrown away. */
public class SetUpTest {
  private static final String APP =
      """
      @Contracted @Invariant("!busy")
      public class App implements java.io.Serializable, org.typedcontracts.woven.CallsTest.Scale {
        boolean busy;
        @Requires("x != 7") public int apply(int x) { return x; }
        void switchOn() { busy = true; Contracts.setPolicy(Policy.CLIENT_AWARE); apply(1); busy = false; }
        public static Object make() { return new App(); }
        public static int use(int x) { return new App().apply(x); }
        public static void verify() { Contracts.assertChecked(App.class); }
        public static void main(String[] args) {
          for (int time = 0; time < 2; time++) {
            try {
              System.out.println(use(7) + " under " + Contracts.policy());
              new App().switchOn();
            } catch (Throwable e) {
              System.out.println(e);
            }
          }
        }
      }""";

  private Project compiled;
  private Project woven;
  private Project linked;

  @BeforeClass
  public void build() {
    compiled = Project.compile(APP);
    woven = compiled.weave();
    linked = woven.link();
  }

  @DataProvider
  Object[] builds() {
    return new Object[] {woven, linked};
  }

  @Test
  public void wovenWithoutTheProcessorFailsEveryTimeWithWhatToAdd() {
    ClassLoader loader = Project.compileWithoutProcessor(APP).weave().loader();
    for (String method : List.of("make", "make", "verify")) {
      assertThatThrownBy(() -> Project.call(loader, method))
          .hasMessageContaining("contracts-maven-plugin");
    }
  }

  @Test
  public void anUpdateRunsUncheckedInABuildWithoutContracts() {
    Project project =
        Project.compileWithoutProcessor(
            """
            @Contracted @Invariant("false") public class App {
              public static int use() { Contracts.updating(new App()).close(); return 1; }
            }""");
    assertThat(project.call("use")).isEqualTo(1);
  }

  @Test
  public void aContractWithNeitherMarkerNorProcessorIsNotSkipped() {
    Project project =
        Project.compileWithoutProcessor(
                """
        public class App {
          @Requires("false") void run() {}
          public static void use() { new App().run(); }
        }""")
            .weave();
    assertThatThrownBy(() -> project.call("use")).hasMessageContaining("without the processor");
  }

  @Test
  public void aGeneratedClassFromOtherSourceIsRefused() throws IOException {
    Project changed = Project.compileWithoutProcessor(APP.replace("x != 7", "x != 8")).weave();
    try (Stream<Path> files = Files.list(compiled.classFile("App").getParent())) {
      for (Path file : files.filter(path -> path.toString().contains("$$Contracts")).toList()) {
        Files.copy(file, changed.classFile("App").resolveSibling(file.getFileName()));
      }
    }
    assertThatThrownBy(() -> changed.call("use", 8))
        .hasMessageContaining("have changed since the processor last saw them");
  }

  @Test
  public void anUnknownFormatIsRefused() {
    Project project =
        Project.compileWithoutProcessor(
                APP
                    + """
        class App$$Contracts extends org.typedcontracts.runtime.v1.CompiledContracts {
          static { register(new App$$Contracts()); }
          App$$Contracts() { super(3); }
          public org.typedcontracts.runtime.v1.Clauses clauses(String key) { return null; }
        }""")
            .weave();
    assertThatThrownBy(() -> project.call("make"))
        .hasMessageContaining("cannot read")
        .hasMessageContaining("contracts-processor");
  }

  @Test
  public void compiledButNotWovenIsDetectable() {
    assertThatThrownBy(() -> compiled.call("verify"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("App is not woven");
    passes(() -> woven.call("verify"));
  }

  @Test
  public void anUnwovenClassWithItsOwnContractIsCheckedAtAWovenCallSite() {
    CallsTest.Scale scale = (CallsTest.Scale) compiled.call("make");
    assertThat(violates("x != 7", () -> scale.apply(7)).blame()).isEqualTo(Blame.HIERARCHY);
  }

  @Test
  public void adviceThatIsNotInlinedChecksOnce() {
    Project project =
        Project.compile(
                """
        public class App {
          static int checks;
          static boolean count() { return ++checks > 0; }
          @Contracted interface Task { @Requires("App.count()") void run(); }
          static class Job implements Task { public void run() {} }
          public static int use() { Task task = new Job(); task.run(); return checks; }
        }""")
            .weave("-XnoInline");
    assertThat(project.call("use")).isEqualTo(1);
  }

  @Test
  public void aClassThatTouchesNoContractedTypeIsNotChanged() throws IOException {
    Project plain =
        Project.compile(
            """
        public class App implements java.io.Serializable {
          int length(String text) { return new StringBuilder(text).length(); }
        }""");
    assertThat(plain.weave().classFile("App"))
        .hasBinaryContent(Files.readAllBytes(plain.classFile("App")));
  }

  @Test
  public void anObjectSerializedUnwovenIsReadWoven() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(compiled.call("make"));
    }
    ClassLoader loader = woven.loader();
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(java.io.ObjectStreamClass type)
              throws ClassNotFoundException {
            return loader.loadClass(type.getName());
          }
        }) {
      assertThat(in.readObject().getClass().getClassLoader()).isSameAs(loader);
    }
  }

  @Test(dataProvider = "builds")
  public void aDiscardedClassLoaderIsNotKeptAlive(Project build) throws InterruptedException {
    RobustnessTest.assertCollected(usedLoader(build));
  }

  private WeakReference<ClassLoader> usedLoader(Project build) {
    ClassLoader loader = build.loader();
    CallsTest.Scale scale = (CallsTest.Scale) Project.call(loader, "make");
    IntStream.rangeClosed(10, 1000).forEach(x -> scale.apply(x));
    violates("x != 7", () -> scale.apply(7));
    return new WeakReference<>(loader);
  }

  @Test
  public void aDiscardedCopyOfTheLibraryIsNotKeptAliveByItsThreads() throws Exception {
    WeakReference<ClassLoader> advised = usedLibrary(woven);
    WeakReference<ClassLoader> library = usedLibrary(linked);
    // Java 17 remembers a component type of the last record whose methods it linked (JDK-8078641).
    record Flush(String text) {}
    assertThat(new Flush("a"))
        .isEqualTo(new Flush("a"))
        .hasSameHashCodeAs(new Flush("a"))
        .hasToString("Flush[text=a]");
    RobustnessTest.assertCollected(advised);
    RobustnessTest.assertCollected(library);
  }

  private WeakReference<ClassLoader> usedLibrary(Project build) throws Exception {
    List<URL> path = new ArrayList<>(List.of(build.classFile("App").getParent().toUri().toURL()));
    for (Class<?> type :
        List.of(
            Contracts.class,
            org.typedcontracts.aspects.JoinPoints.class,
            org.aspectj.lang.JoinPoint.class,
            Logger.class,
            CallsTest.class)) {
      path.add(Project.locationOf(type).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      IntStream.rangeClosed(10, 1000).forEach(x -> Project.call(loader, "use", x));
      return new WeakReference<>(loader);
    }
  }

  @Test(dataProvider = "builds")
  public void aBadPropertyGivesItsMessageEveryTime(Project build) throws Exception {
    assertThat(build.run(Map.of(), "-Dcontracts.policy=eifel").lines())
        .hasSize(2)
        .allMatch(
            line ->
                line.contains(
                    "Bad value \"eifel\" for contracts.policy. Use one of: client-conforming, eiffel, jml"));
  }

  @Test
  public void theEnvironmentCountsAndAPropertyBeatsIt() throws Exception {
    assertThat(
            woven.run(
                Map.of("CONTRACTS_POLICY", "jml", "CONTRACTS_ON_VIOLATION_APP", "log"),
                "-Dcontracts.policy=client-aware"))
        .startsWith("7 under client-aware");
  }

  @Test(dataProvider = "builds")
  public void switchingOnInsideACallThatBeganOffRaisesNoAlarm(Project build) throws Exception {
    assertThat(build.run(Map.of("CONTRACTS_POLICY", "off")))
        .startsWith("7 under off")
        .contains("violated: x != 7")
        .doesNotContain("!busy");
  }

  @Test
  public void theFirstObjectBuiltWhileOffIsCheckedOnceThatIsOn() throws Exception {
    Project project =
        Project.compile(
                """
        @Contracted @Invariant("n >= 0")
        public class App {
          int n;
          App() { set(0); }
          void set(int value) { n = value; }
          public static void main(String[] args) {
            App first = new App();
            Contracts.setPolicy(Policy.CLIENT_CONFORMING);
            try { first.set(-1); } catch (InvariantViolation e) { System.out.println(e); }
          }
        }""")
            .weave();
    assertThat(project.run(Map.of("CONTRACTS_POLICY", "off")))
        .contains("violated after App.set(int): n >= 0");
  }
}
