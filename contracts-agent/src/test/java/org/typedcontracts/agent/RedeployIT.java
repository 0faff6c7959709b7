package org.typedcontracts.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A server deploys an application, and then another version of it in a new class loader. */
public class RedeployIT {
  private static final Path SERVER =
      Classes.compile(
          List.of(),
          """
          import java.io.File;
          import java.lang.ref.WeakReference;
          import java.net.*;
          import java.util.*;
          public class Server {
            public static void main(String[] deployments) throws Exception {
              ClassLoader parent = Boolean.getBoolean("shared") ? Server.class.getClassLoader() : ClassLoader.getPlatformClassLoader();
              List<ClassLoader> held = new ArrayList<>();
              for (String deployment : deployments) held.add(deploy(deployment, parent));
              WeakReference<ClassLoader> first = new WeakReference<>(held.get(0));
              held.set(0, null);
              for (int i = 0; i < 50 && !first.refersTo(null); i++) { System.gc(); Thread.sleep(20); }
              System.out.println(first.refersTo(null) ? "collected" : "alive");
            }
            static ClassLoader deploy(String path, ClassLoader parent) throws Exception {
              List<URL> urls = new ArrayList<>();
              for (String entry : path.split(File.pathSeparator)) urls.add(new File(entry).toURI().toURL());
              try (URLClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), parent)) {
                ((Runnable) loader.loadClass("App").getConstructor().newInstance()).run();
                return loader;
              }
            }
          }""",
          """
          import org.typedcontracts.*;
          @Contracted public class Meter implements java.util.function.IntUnaryOperator {
            @Requires("n != 7") public int applyAsInt(int n) { return n; }
          }""");

  /** Its rules for a class of the JDK's and for one of the server's have a limit. */
  private static String application(int limit) {
    Path classes =
        Classes.compile(
            List.of(SERVER),
            """
            import java.util.*;
            import java.util.function.IntUnaryOperator;
            import org.typedcontracts.*;
            public class App implements Runnable {
              @ContractsFor(Deque.class) interface DequeRules<E> extends Deque<E> { @Requires("size() < LIMIT") void push(E e); }
              @ContractsFor(IntUnaryOperator.class) interface OperatorRules extends IntUnaryOperator { @Ensures("result < LIMIT") int applyAsInt(int n); }
              static class Names extends ArrayList<String> { public boolean add(String name) { return super.add(name); } }
              public void run() {
                IntUnaryOperator meter = new Meter();
                tell(() -> { Deque<Integer> work = new ArrayDeque<>(List.of(1, 2)); work.push(3); });
                tell(() -> meter.applyAsInt(2));
                tell(() -> meter.applyAsInt(7));
                tell(() -> new Names().add("a"));
              }
            """
                    .replace("LIMIT", String.valueOf(limit))
                + OutsideIT.TELL
                + "}");
    return Jvm.join(
        Stream.concat(Stream.of(classes, SERVER, Jars.JDK), Jars.LIBRARY.stream()).toList());
  }

  private static final String STRICT = application(2);
  private static final String LENIENT = application(9);

  @DataProvider
  Object[] libraryIsShared() {
    return new Object[] {false, true};
  }

  @Test(dataProvider = "libraryIsShared")
  public void theOldClausesEndAtOnceAndTheOldLoaderIsCollected(boolean shared) throws Exception {
    assertThat(
            Jvm.with(
                    Jvm.AGENT,
                    "-Dshared=" + shared,
                    "-Dorg.typedcontracts.internal.hot=0",
                    "-XX:SoftRefLRUPolicyMSPerMB=0")
                .run(List.of(SERVER), "Server", STRICT, LENIENT)
                .quietly())
        .containsExactly(
            "CLIENT Deque size() < 2",
            "SERVER IntUnaryOperator result < 2",
            "HIERARCHY Meter n != 7",
            "ok",
            "ok",
            "ok",
            "HIERARCHY Meter n != 7",
            "ok",
            "collected");
  }
}
