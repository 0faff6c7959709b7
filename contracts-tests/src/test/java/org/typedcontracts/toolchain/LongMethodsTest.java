package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;
import org.typedcontracts.support.Project;

/** Methods near the limits of the weaver, of HotSpot and of the class file. */
public class LongMethodsTest {
  private final List<String> notices = new ArrayList<>();
  private Project linked;

  private static String repeat(int times, IntFunction<String> text) {
    return IntStream.range(0, times).mapToObj(text).collect(Collectors.joining());
  }

  @BeforeClass
  public void link() {
    String wordy = "x".repeat(400);
    String source =
        """
        @Contracted public class App {
          @Contracted interface Vector { @Requires("i >= 0") int at(int i); }
          @Contracted interface Wide { %s }
          static final Vector LAMBDA = i -> i;
          static int count;
          public static void numeric(int last) { Vector v = LAMBDA; %s %s v.at(last); }
          public static void slow(int last) { Vector v = LAMBDA; %s v.at(last); }
          @Requires("n > 0") public static void crowded(int n) { Vector v = LAMBDA; %s v.at(-1); }
          @Requires("n > 0") int full(int n) { %s return n; }
          public static void callFull(int n) { new App().full(n); }
          static void first(Wide w) { %s }
          static void second(Wide w) { %s }
          public static void wide(int n) { Wide w = new Wide() {}; first(w); second(w); w.%s199(n); }
        }"""
            .formatted(
                repeat(200, i -> "@Requires(\"n > 0\") default void " + wordy + i + "(int n) {}"),
                repeat(60, i -> "double x" + i + " = " + i + ";"),
                repeat(100, i -> "if (v.at(1) > x" + i % 60 + ") x" + i * 7 % 60 + " += v.at(2);"),
                "v.at(1);".repeat(600),
                "v.at(1);".repeat(4000),
                "count++;".repeat(8190),
                repeat(100, i -> "w." + wordy + i + "(1);"),
                repeat(100, i -> "w." + wordy + (100 + i) + "(1);"),
                wordy);
    linked = Project.compile(source).linkInDisguise(notices::add);
  }

  @Test
  public void aMethodWithManyVariablesAndCallsIsCheckedToItsEnd() {
    passes(() -> linked.call("numeric", 0));
    violates("i >= 0", () -> linked.call("numeric", -1));
    assertThat(notices).noneMatch(notice -> notice.startsWith("App.numeric "));
  }

  @Test
  public void aMethodThatHotSpotWillNoLongerCompileIsCheckedAndNamed() {
    violates("i >= 0", () -> linked.call("slow", -1));
    assertThat(notices)
        .filteredOn(notice -> notice.contains("8,000 bytes"))
        .singleElement()
        .asString()
        .contains("App.slow ", "-XX:-DontCompileHugeMethods");
  }

  @Test
  public void aMethodWithNoRoomForItsCallsKeepsItsOwnContract() {
    violates("n > 0", () -> linked.call("crowded", 0));
    passes(() -> linked.call("crowded", 1));
    assertThat(notices).anyMatch(notice -> notice.matches("App.crowded .*64 KB.*its calls.*"));
  }

  @Test
  public void aMethodWithNoRoomAtAllIsCheckedByItsCaller() {
    violates("n > 0", () -> linked.call("callFull", 0));
    assertThat(notices).anyMatch(notice -> notice.matches("App.full .*only woven callers.*"));
  }

  @Test
  public void aClassMayHaveMoreSitesThanOneConstantCanDescribe() {
    passes(() -> linked.call("wide", 1));
    violates("n > 0", () -> linked.call("wide", 0));
  }
}
