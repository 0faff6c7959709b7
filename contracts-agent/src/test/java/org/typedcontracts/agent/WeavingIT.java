package org.typedcontracts.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.agent.Jvm.AGENT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What weaving does to classes and loaders, and what is said when it cannot be done. */
public class WeavingIT {
  @DataProvider
  Object[] agents() {
    return new Object[] {AGENT, "-javaagent:" + Jars.STOCK_AGENT};
  }

  @Test(dataProvider = "agents")
  public void anUnmarkedImplementerIsKnownToCheckItself(String agent) throws Exception {
    List<Path> path =
        Bank.plus(
            """
            public class Plain implements com.example.api.Account {
              public void withdraw(long amount) {
                System.out.println("in the body");
              }

              public static void main(String[] arguments) {
                org.typedcontracts.Contracts.assertChecked(Plain.class);
                com.example.app.Main.pay(new Plain(), 1);
                Runnable byReference = () -> java.util.stream.LongStream.of(0).forEach(new Plain()::withdraw);
                try {
                  byReference.run();
                } catch (org.typedcontracts.ContractViolation e) {
                  System.out.println(e.clause());
                }
              }
            }
            """);
    assertThat(Jvm.with(agent).run(path, "Plain").out())
        .containsExactly("in the body", "1: paid", "amount > 0");
  }

  @Test(dataProvider = "agents")
  public void aRedirectSkipsTheBody(String agent) throws Exception {
    List<Path> path =
        Bank.plus(
            """
            import com.example.accounts.Limited;
            public class Stricter extends Limited {
              @org.typedcontracts.Requires("amount < 10")
              public void withdraw(long amount) {
                System.out.println("stricter");
              }
              public static void main(String[] arguments) {
                Limited limited = new Stricter();
                limited.withdraw(50);
                System.out.println("served");
              }
            }
            """);
    assertThat(Jvm.with(agent, "-Dcontracts.unsafe=redirect").run(path, "Stricter").out())
        .containsExactly("served");
  }

  @Test
  public void serialVersionUidsAreUnchanged() throws Exception {
    List<Path> path =
        Bank.plus(
            """
            import java.io.*;
            import org.typedcontracts.*;
            @Contracted
            public class Saved implements Serializable {
              int count;

              @Requires("n > 0")
              public void add(int n) {}

              @Contracted
              public static class Nested extends Saved {
                static final Object LOCK = new Object();
                public void add(int n) {}
              }

              private static final class Caller implements Serializable {
                void call(Saved saved) {
                  saved.add(1);
                }
              }

              public static void main(String[] arguments) {
                for (Class<?> type : java.util.List.of(Saved.class, Nested.class, Caller.class)) {
                  System.out.println(ObjectStreamClass.lookup(type));
                }
              }
            }
            """);
    assertThat(Jvm.with(AGENT).run(path, "Saved").quietly())
        .hasSize(3)
        .isEqualTo(Jvm.with().run(path, "Saved").quietly());
  }

  @Test
  public void aDiscardedLoaderIsCollected() throws Exception {
    Path launcher =
        Classes.compile(
            List.of(),
            """
            import java.lang.ref.WeakReference;
            import java.net.*;
            public class Restarts {
              public static void main(String[] arguments) throws Exception {
                WeakReference<ClassLoader> first = run(arguments[0]);
                run(arguments[0]);
                for (int i = 0; i < 20 && first.get() != null; i++) {
                  System.gc();
                }
                System.out.println(first.get() == null ? "collected" : "leaked");
              }

              static WeakReference<ClassLoader> run(String url) throws Exception {
                try (URLClassLoader loader = new URLClassLoader(new URL[] {new URL(url)})) {
                  loader.loadClass("com.example.app.Main").getMethod("main", String[].class)
                      .invoke(null, (Object) null);
                  return new WeakReference<>(loader);
                }
              }
            }
            """);
    List<String> output =
        Jvm.with(AGENT).run(List.of(launcher), "Restarts", Bank.WHOLE.toUri().toString()).quietly();
    assertThat(output.subList(0, 4)).isEqualTo(output.subList(4, 8)).isEqualTo(Bank.CHECKED);
    assertThat(output).endsWith("collected");
  }

  @Test
  public void aLoaderThatCannotSeeTheCoreDrawsAWarning() throws Exception {
    Path payer =
        Classes.compile(
            List.of(Bank.WHOLE),
            "public class Payer { public static void main(String[] a) { new com.example.accounts.Limited().withdraw(500); System.out.println(\"paid\"); } }");
    Jvm.Run run = Jvm.with(AGENT).launch("-cp", Jvm.join(List.of(payer, Bank.WHOLE)), "Payer");
    assertThat(run.out()).containsExactly("paid");
    assertThat(run.err())
        .hasSize(3)
        .allMatch(line -> line.contains("Add org.typedcontracts:contracts-core"));
  }

  @Test
  public void contractsWithNoCodeSourceDrawAWarningUntilTheirPackageIsNamed() throws Exception {
    Path launcher =
        Classes.compile(
            List.of(),
            """
            import java.net.*;
            public class Bare {
              public static void main(String[] arguments) throws Exception {
                ClassLoader loader = new URLClassLoader(new URL[] {new URL(arguments[0])}) {
                  protected Class<?> findClass(String name) throws ClassNotFoundException {
                    try (var in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                      byte[] bytes = in.readAllBytes();
                      return defineClass(name, bytes, 0, bytes.length);
                    } catch (Exception e) {
                      throw new ClassNotFoundException(name, e);
                    }
                  }
                };
                loader.loadClass("com.example.app.Main").getMethod("main", String[].class)
                    .invoke(null, (Object) null);
              }
            }
            """);
    String url = Bank.WHOLE.toUri().toString();
    Jvm.Run run = Jvm.with(AGENT).run(List.of(launcher), "Bare", url);
    assertThat(run.out()).isEqualTo(Bank.UNCHECKED);
    assertThat(run.err()).hasSize(2).allMatch(line -> line.contains("Name its package"));
    assertThat(Jvm.with(AGENT + "=com.example").run(List.of(launcher), "Bare", url).quietly())
        .isEqualTo(Bank.CHECKED);
  }

  private static List<Path> bankWithHugeMethod() {
    return Bank.plus(
        """
        public class Huge {
          static void pay(com.example.api.Account account) {
            int i = 0;
            %s
            %s
          }

          public static void main(String[] arguments) {
            com.example.app.Main.main(arguments);
          }
        }
        """
            .formatted("i++;".repeat(21_600), "account.withdraw(1);".repeat(50)));
  }

  @Test
  public void aMethodWithNoRoomForItsChecksDrawsAWarning() throws Exception {
    Jvm.Run run = Jvm.with(AGENT).run(bankWithHugeMethod(), "Huge");
    assertThat(run.out()).isEqualTo(Bank.CHECKED);
    assertThat(run.err()).singleElement().asString().contains("Huge.pay", "Split the method");
  }

  @Test
  public void aClassThatTheWeaverFailsOnDrawsAWarningAndTheRestIsWoven() throws Exception {
    List<Path> path = bankWithHugeMethod();
    // Only of a class for Java 6 does the weaver see the real code.
    for (Path entry : path) {
      Path file = entry.resolve("Huge.class");
      if (Files.exists(file)) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[7] = 50;
        Files.write(file, bytes);
      }
    }
    Jvm.Run run = Jvm.with(AGENT).run(path, "Huge");
    assertThat(run.out()).isEqualTo(Bank.CHECKED);
    assertThat(run.err())
        .singleElement()
        .asString()
        .contains("Huge could not be woven", "Huge.pay");
  }

  @Test
  public void aMissingOptionalDependencyIsNoObstacle() throws Exception {
    Path optional =
        Classes.compileWithoutProcessor(
            List.of(),
            "public class Meter { public void tick() {} }",
            "class Timer extends Meter {}");
    Path user =
        Classes.compile(
            List.of(Bank.WHOLE, optional),
            """
            public class Metered {
              public static void main(String[] arguments) {
                if (arguments.length > 0) {
                  Object either = arguments.length > 1 ? new Meter() : new Timer();
                  ((Meter) either).tick();
                }
                com.example.api.Account account = new com.example.accounts.Limited();
                account.withdraw(-1);
              }
            }
            """);
    assertThat(Jvm.with(AGENT).run(List.of(Bank.WHOLE, user), "Metered").err())
        .first()
        .asString()
        .contains("PreconditionViolation", "amount > 0");
  }

  @Test
  public void aClassThatAFrameworkGeneratesIsLeftAlone() throws Exception {
    List<Path> path =
        Bank.plus(
            """
            import java.lang.invoke.MethodHandles;
            import java.nio.file.*;
            public class Framework {
              public static void main(String[] arguments) throws Exception {
                byte[] bytes = Files.readAllBytes(Path.of(arguments[0]));
                for (var method : MethodHandles.lookup().defineClass(bytes).getDeclaredMethods()) {
                  System.out.println(method.getName());
                }
              }
            }
            """,
            "class Generated implements com.example.api.Account { public void withdraw(long n) {} }");
    Path bytes =
        Files.move(path.get(1).resolve("Generated.class"), Classes.directory().resolve("bytes"));
    assertThat(Jvm.with(AGENT).run(path, "Framework", bytes.toString()).quietly())
        .containsExactly("withdraw");
  }
}
