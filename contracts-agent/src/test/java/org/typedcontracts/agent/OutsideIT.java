package org.typedcontracts.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.Test;
import org.typedcontracts.linker.Folders;

/** {@code @ContractsFor} and contracts-jdk in a running program. */
public class OutsideIT {
  private static final Path VENDOR =
      Classes.jar(
          Classes.compileWithoutProcessor(
              List.of(),
              "public interface Gauge { int read(int channel); int read(String name); }",
              "public class Stuck implements Gauge { public int read(int channel) { return channel == 7 ? 1000 : -1; } public int read(String name) { return -1; } }"));

  private static final Path CONTRACTS =
      Classes.compile(
          List.of(VENDOR),
          """
          import org.typedcontracts.*;
          @ContractsFor(Gauge.class) interface GaugeContracts extends Gauge {
            @Requires("channel >= 0") @Ensures("result >= 0") int read(int channel);
          }""",
          """
          import org.typedcontracts.*;
          @ContractsFor(value = Gauge.class, imports = java.util.Objects.class) abstract class MoreContracts implements Gauge {
            private static int top() { return 100; }
            @Ensures("result <= top() && Objects.nonNull(this)") public abstract int read(int channel);
          }""");

  static final String TELL =
      """
      static void tell(Runnable call) {
        try {
          for (int i = 0; i < 600; i++) call.run();
          System.out.println("ok");
        } catch (ContractViolation v) {
          System.out.println(v.blame() + " " + v.declaringType().getSimpleName() + " " + v.clause());
        } catch (RuntimeException e) {
          System.out.println(e.getClass().getSimpleName());
        }
      }
      """;

  private static final Path GAUGES =
      Classes.compile(
          List.of(VENDOR),
          """
          import org.typedcontracts.*;
          public class Main {
            @Contracted static class Picky implements Gauge {
              @Requires("channel == 1") public int read(int channel) { return 0; }
              public int read(String name) { return 0; }
            }
            public static void main(String[] args) {
              Gauge stuck = new Stuck(), picky = new Picky();
              tell(() -> stuck.read(-1));
              tell(() -> stuck.read(1));
              tell(() -> new Stuck().read(7));
              tell(() -> stuck.read("not declared again"));
              tell(() -> picky.read(2));
            }
          """
              + TELL
              + "}");

  private static final List<String> VERDICTS =
      List.of(
          "CLIENT Gauge channel >= 0",
          "SERVER Gauge result >= 0",
          "SERVER Gauge result <= top() && Objects.nonNull(this)",
          "ok",
          "HIERARCHY Picky channel == 1");

  private static final Path COLLECTIONS =
      Classes.compile(
          List.of(),
          """
          import java.util.*;
          import org.typedcontracts.*;
          public class Main {
            static class Deaf extends ArrayList<String> { public boolean add(String s) { return false; } }
            static class Shared extends java.util.concurrent.CopyOnWriteArrayList<String> { public boolean add(String s) { return false; } }
            static class Recent extends LinkedHashMap<String, Integer> { Recent() { super(4, 1, true); } }
            static class Loose { public boolean equals(Object o) { return o instanceof Loose; } }
            @Contracted static class Held { public boolean equals(Object o) { return o instanceof Held; } }
            public static void main(String[] args) {
              List<String> deaf = new Deaf(), shared = new Shared();
              tell(() -> deaf.add("a"));
              tell(() -> deaf.get(0));
              tell(() -> deaf.iterator().next());
              tell(() -> shared.add("a"));
              tell(() -> Collections.synchronizedList(deaf).add("a"));
              Map<String, Integer> identity = new IdentityHashMap<>(Map.of("a", 1)), recent = new Recent();
              tell(() -> identity.containsKey(new String("a")));
              tell(() -> new Loose().equals(new Loose()));
              tell(() -> new Held().equals(new Held()));
              recent.put("a", 1); recent.put("b", 2); recent.containsKey("a"); recent.remove("c");
              System.out.println(recent);
            }
          """
              + TELL
              + "}");

  @Test
  public void twoForOneTargetBothHoldFromAFolderAndFromAJar() throws Exception {
    for (Path contracts : List.of(CONTRACTS, Classes.jar(CONTRACTS))) {
      assertThat(Jvm.with(Jvm.AGENT).run(List.of(GAUGES, VENDOR, contracts), "Main").quietly())
          .isEqualTo(VERDICTS);
    }
  }

  @Test
  public void aMergedJarThatKeptOnlyOneListLosesNoContract() throws Exception {
    Path merged = Classes.directory();
    Path other =
        Classes.compile(
            List.of(),
            "@org.typedcontracts.ContractsFor(Runnable.class) interface Runs extends Runnable { void run(); }");
    for (Path module : List.of(CONTRACTS, other)) {
      try (Stream<Path> files = Files.walk(module)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Path copy = merged.resolve(module.relativize(file));
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
    for (Path contracts : List.of(merged, Classes.jar(merged))) {
      assertThat(Jvm.with(Jvm.AGENT).run(List.of(GAUGES, VENDOR, contracts), "Main").quietly())
          .isEqualTo(VERDICTS);
    }
  }

  @Test
  public void codeThatWasWovenWithoutThemGainsTheirChecks() throws Exception {
    Path woven = Classes.weave(GAUGES, List.of(VENDOR), "-aspectpath", Jars.ASPECTS.toString());
    assertThat(Jvm.with(Jvm.AGENT).run(List.of(woven, VENDOR, CONTRACTS), "Main").quietly())
        .isEqualTo(VERDICTS);
  }

  @Test
  public void aLinkedClassGainsTheirChecksAndNoCallIsCheckedTwice() throws Exception {
    Path compiled =
        Classes.compile(
            List.of(VENDOR),
            """
            import org.typedcontracts.*;
            @Contracted public class Main {
              static int checks;
              @Contracted interface Counted extends Gauge {
                @Requires("Main.count()") int read(int channel);
                default int read(String name) { return 0; }
              }
              static boolean count() { return ++checks > 0; }
              @Requires("channel != 9") Main(int channel) {
                Counted counted = each -> 1;
                counted.read(channel);
                System.out.println(checks);
                try { new Stuck().read(channel); } finally { counted.read(0); }
              }
              public static void main(String[] args) { tell(() -> new Main(1)); tell(() -> new Main(9)); }
            """
                + TELL
                + "}");
    Path linked = Classes.weave(compiled, List.of(VENDOR), "-aspectpath", Jars.ASPECTS.toString());
    Folders.link(linked, line -> {});
    List<String> once =
        Jvm.with(Jvm.AGENT).run(List.of(compiled, VENDOR, CONTRACTS), "Main").quietly();
    assertThat(Jvm.with(Jvm.AGENT).run(List.of(linked, VENDOR, CONTRACTS), "Main").quietly())
        .isEqualTo(once)
        .endsWith("SERVER Gauge result >= 0", "CLIENT Main channel != 9");
  }

  @Test
  public void anotherPolicyAndTheAuditTakeThemAsTheTargetsOwn() throws Exception {
    Path audit = Classes.directory().toAbsolutePath();
    assertThat(
            Jvm.with(Jvm.AGENT, "-Dcontracts.policy=eiffel", "-Dcontracts.audit=" + audit)
                .run(List.of(GAUGES, VENDOR, CONTRACTS), "Main")
                .quietly())
        .startsWith(VERDICTS.get(0))
        .endsWith("ok", "ok");
    assertThat(audit.resolve("report.json"))
        .content()
        .containsPattern("\"subtype\": ?\"Main\\$Picky\",\\s*\"supertype\": ?\"Gauge\"")
        .containsPattern("\"subtype\": ?\"Stuck\"")
        .contains("GaugeContracts.java:3");
  }

  @Test
  public void theJdksContractsCheckTheUsersClassesAndTrustItsOwn() throws Exception {
    assertThat(Jvm.with(Jvm.AGENT).run(List.of(COLLECTIONS, Jars.JDK), "Main").quietly())
        .containsExactly(
            "SERVER List result",
            "IndexOutOfBoundsException",
            "NoSuchElementException",
            "ok",
            "ok",
            "ok",
            "ok",
            "SERVER Object result && Probes.mayHash(this, other) ==> hashCode() == other.hashCode()",
            "{a=1, b=2}");
  }

  /** The jar is the one that version 0.2.0 built, and is never built again. */
  @Test
  public void theirFirstReleaseChangesNoProgramAndSaysThatItChecksNone() throws Exception {
    Path released = Path.of("src", "test", "resources", "contracts-jdk-0.2.0.jar").toAbsolutePath();
    Jvm.Run run = Jvm.with(Jvm.AGENT).run(List.of(COLLECTIONS, released), "Main");
    assertThat(run.out()).startsWith("ok").endsWith("ok", "{a=1, b=2}");
    assertThat(run.err())
        .singleElement()
        .asString()
        .contains("old version of contracts-jdk", "Upgrade");
  }

  @Test
  public void closingAnUpdateChecksAnInvariantFromOutside() throws Exception {
    Path program =
        Classes.compile(
            List.of(VENDOR),
            """
            import org.typedcontracts.*;
            public class Main {
              @ContractsFor(Gauge.class) @Invariant("read(0) >= 0") interface Sane extends Gauge {}
              public static void main(String[] args) { tell(() -> Contracts.updating(new Stuck()).close()); }
            """
                + TELL
                + "}");
    assertThat(Jvm.with(Jvm.AGENT).run(List.of(program, VENDOR), "Main").quietly())
        .containsExactly("SERVER Gauge read(0) >= 0");
  }

  @Test
  public void aLevelSwitchesOffADeviant() throws Exception {
    assertThat(
            Jvm.with(Jvm.AGENT, "-Dcontracts.level.Main.Deaf=off")
                .run(List.of(COLLECTIONS, Jars.JDK), "Main")
                .quietly())
        .startsWith("ok");
  }
}
