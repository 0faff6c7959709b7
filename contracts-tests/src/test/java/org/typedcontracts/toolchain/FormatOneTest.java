package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violation;

import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.support.Expect;
import org.typedcontracts.support.Project;

/**
 * Jars that users built in format 1 keep working. The fixtures were built from the sources beside
 * them with version 0.1.0, {@code closures.jar} with {@code -XnoInline}, and must never be built
 * again.
 */
public class FormatOneTest {
  private static final Path FIXTURES = Path.of("src", "test", "resources", "format-1");

  private static final String MIXED =
      """
      import java.util.function.*;
      public class App {
        static class Fresh extends Old.Counter {
          @Requires("inherited() && x != 5") @Ensures("inherited()")
          public int apply(int x) { total += x == 7 ? 0 : x; return 200 + x; }
          void during(Runnable work) { busy = true; work.run(); busy = false; }
        }
        static String of(IntSupplier call) {
          try { return "" + call.getAsInt(); }
          catch (ContractViolation v) { return v.blame() + " " + v.clientType().getSimpleName() + " " + v.clause(); }
        }
        public static String call(boolean oldCaller, boolean oldBody, boolean asScale, int x) {
          Old.Counter counter = oldBody ? new Old.Strict() : new Fresh();
          Old.Scale scale = counter;
          return of(() -> oldCaller ? asScale ? Old.asScale(scale, x) : Old.asCounter(counter, x)
              : asScale ? scale.apply(x) : counter.apply(x));
        }
        public static String asFresh(int x) { return of(() -> new Fresh().apply(x)); }
        public static String nested() {
          Fresh fresh = new Fresh();
          fresh.whileBusy(() -> fresh.apply(1));
          fresh.during(() -> Old.asScale(fresh, 1));
          String inner = of(() -> { fresh.whileBusy(() -> fresh.apply(5)); return 0; });
          fresh.busy = true;
          return inner + ", " + of(() -> fresh.apply(1));
        }
      }""";

  @DataProvider
  Object[] jars() {
    return new Object[] {"woven.jar", "closures.jar"};
  }

  @DataProvider
  Object[] newClasses() {
    Project woven = Project.compile(MIXED, FIXTURES.resolve("mixed.jar")).weave();
    return new Object[] {woven, woven.link()};
  }

  @Test(dataProvider = "newClasses")
  public void oldAndNewCallersAndBodiesAgreeOnTheClient(Project project) {
    ClassLoader loader = project.loader();
    for (boolean oldCaller : List.of(true, false)) {
      for (boolean oldBody : List.of(true, false)) {
        BiFunction<Boolean, Integer, Object> call =
            (asScale, x) -> Project.call(loader, "call", oldCaller, oldBody, asScale, x);
        // Often enough for the sites to use what they remember.
        for (int time = 0; time < 600; time++) {
          assertThat(call.apply(false, -1)).isEqualTo(oldBody ? "99" : "199");
        }
        assertThat(call.apply(true, -1)).isEqualTo("CLIENT Scale x > 0");
        assertThat(call.apply(false, 5)).isEqualTo("HIERARCHY Counter inherited() && x != 5");
        assertThat(call.apply(false, 7))
            .isEqualTo(oldBody ? "107" : "SERVER Counter total == old(total) + x");
        Expect.under("unsafe=redirect", () -> assertThat(call.apply(false, 5)).isEqualTo("5"));
      }
    }
    assertThat(Project.call(loader, "asFresh", 7)).isEqualTo("SERVER Fresh inherited()");
    assertThat(Project.call(loader, "nested"))
        .isEqualTo("CLIENT Fresh inherited() && x != 5, CLIENT Fresh !busy");
  }

  private static URLClassLoader open(String jar) throws IOException {
    return new URLClassLoader(new URL[] {FIXTURES.resolve(jar).toUri().toURL()});
  }

  @Test
  public void everyAdviceThatWasCopiedStillChecks() throws IOException {
    try (URLClassLoader loader = open("woven.jar")) {
      assertThat(Project.call(loader, "rejected", true)).isEqualTo(0L);
      assertThat(Project.call(loader, "rejected", false)).isEqualTo(32L);
    }
  }

  /** Not by {@code rejected}, whose assertChecked never recognised closures. */
  @Test
  public void everyAdviceThatIsCalledStillChecks() throws Exception {
    try (URLClassLoader loader = open("closures.jar")) {
      Method calls = loader.loadClass("App").getDeclaredMethod("calls", int.class);
      Field open = loader.loadClass("App").getDeclaredField("open");
      AccessibleObject.setAccessible(new AccessibleObject[] {calls, open}, true);
      assertThat((List<?>) calls.invoke(null, 0))
          .hasSize(32)
          .allSatisfy(call -> violation(((Runnable) call)::run));
      open.set(null, true);
      assertThat((List<?>) calls.invoke(null, 1))
          .allSatisfy(call -> passes(((Runnable) call)::run));
    }
  }

  @Test(dataProvider = "jars")
  public void storedClausesStillWork(String jar) throws IOException {
    try (URLClassLoader loader = open(jar)) {
      assertThat(Project.call(loader, "move", 1, false)).isEqualTo("ok");
      assertThat(Project.call(loader, "move", 2, false))
          .asString()
          .startsWith("Postcondition")
          .containsPattern("old\\(count\\) += 0");
      assertThat(Project.call(loader, "move", 3, false)).asString().startsWith("Invariant");
      assertThat(Project.call(loader, "move", 4, false))
          .asString()
          .startsWith("Exceptional postcondition");
      assertThat(Project.call(loader, "move", 6, true)).asString().contains("blame: hierarchy");
      Expect.under(
          "unsafe=frame", () -> assertThat(Project.call(loader, "move", 6, true)).isEqualTo("ok"));
    }
  }
}
