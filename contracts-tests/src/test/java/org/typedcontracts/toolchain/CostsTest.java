package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.violates;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.testng.SkipException;
import org.testng.annotations.Test;
import org.typedcontracts.support.Project;

/** What checks cost in memory and stack. Each is measured in a JVM of its own. */
public class CostsTest {
  private static long number(String output, String label) {
    Matcher found = Pattern.compile(label + ": (-?\\d+)").matcher(output);
    assertThat(found.find()).as(output).isTrue();
    return Long.parseLong(found.group(1));
  }

  /** In the interpreter, where no escape analysis can hide an allocation. */
  @Test
  public void aHotLinkedCallAllocatesNothing() throws IOException, InterruptedException {
    Project woven =
        Project.compile(
                """
        import java.lang.management.ManagementFactory;
        @Contracted interface Meter {
          @Requires("a != null") @Ensures("result == a") Object pick(Object a, Object b);
          @Requires("n > 0 && share < 1") @Ensures("result == old(total()) + n") long add(long n, double share);
          long total();
        }
        @Contracted @Invariant("total() >= 0")
        public class App implements Meter {
          private long total = 1000;
          public Object pick(Object a, Object b) { return a; }
          @Requires("inherited() || n == 0") @Ensures("inherited() && total > old(total)")
          public long add(long n, double share) { return total += n; }
          public long total() { return total; }
          static long bytesOf(Runnable call) {
            var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
            long bytes = 0;
            for (int round = 0; round < 3; round++) {
              long before = threads.getCurrentThreadAllocatedBytes();
              for (int time = 0; time < 5000; time++) call.run();
              bytes = threads.getCurrentThreadAllocatedBytes() - before;
            }
            return bytes;
          }
          public static void main(String[] args) {
            App app = new App();
            Meter meter = app;
            System.out.println("bytes: " + bytesOf(() -> { meter.pick("a", "b"); meter.add(1000, 0.5); app.add(1000, 0.5); }));
          }
        }""")
            .weave();
    assertThat(number(woven.link().run(Map.of(), "-Xint", "-Xmn200m"), "bytes")).isZero();
    assertThat(number(woven.run(Map.of(), "-Xint"), "bytes")).isPositive();
  }

  @Test
  public void recursionReachesFourTenthsOfItsDepth() throws IOException, InterruptedException {
    Project compiled =
        Project.compile(
            """
        @Contracted @Invariant("depth >= 0")
        public class App {
          long depth;
          @Requires("n > 0") long dive(long n) { depth++; return dive(n) + 1; }
          public static void main(String[] args) {
            App app = new App();
            try { app.dive(1); } catch (StackOverflowError e) { System.out.println("depth: " + app.depth); }
          }
        }""");
    Project woven = compiled.weave();
    // How far the JIT has come when the stack ends differs from run to run.
    long unwoven = number(compiled.run(Map.of(), "-Xint"), "depth");
    for (Project build : List.of(woven, woven.link())) {
      assertThat(number(build.run(Map.of(), "-Xint"), "depth")).isGreaterThan(unwoven * 4 / 10);
    }
  }

  @Test
  public void threeThousandCallsWeaveAndAddLittleEach() throws IOException {
    String rows =
        IntStream.range(0, 300)
            .mapToObj(
                row ->
                    "static void rows" + row + "(Table t) {" + " t.add(n++);".repeat(10) + " }\n")
            .collect(Collectors.joining());
    Project compiled =
        Project.compile(
            """
        @Contracted class Table { @Requires("n < 5") void add(int n) {} }
        public class App { static int n; public static void use() { rows299(new Table()); }
        """
                + rows
                + "}");
    Project woven = compiled.weave();
    for (Project build : List.of(woven, woven.link())) {
      assertThat(Files.size(build.classFile("App")) - Files.size(compiled.classFile("App")))
          .isLessThan(3000 * 400);
      violates("n < 5", () -> build.call("use"));
    }
  }

  /** Each class has two checked methods that are called often. */
  @Test
  public void onlyAHotMethodTakesMuchMetaspace() throws IOException, InterruptedException {
    int count = 40;
    String classes =
        IntStream.range(0, count)
            .mapToObj(
                """
        @Contracted @Invariant("limit > 0") class Hot%d implements Account, Runnable {
          long balance = Long.MAX_VALUE, limit = 1000;
          public long balance() { return balance; }
          @Requires("amount <= limit") public void withdraw(long amount) { balance -= amount; }
          public void run() { Account account = this; account.withdraw(200); }
        }
        """
                    ::formatted)
            .collect(Collectors.joining());
    Project linked =
        Project.compile(
                classes
                    + """
        @Contracted @Invariant("balance() >= 0") interface Account {
          long balance();
          @Requires("amount <= balance()") @Ensures("balance() == old(balance()) - amount") void withdraw(long amount);
        }
        public class App {
          static long used() {
            return java.lang.management.ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace")).findFirst().get().getUsage().getUsed();
          }
          public static void main(String[] args) throws Exception {
            long before = 0;
                    Runnable[] all = new Runnable[%d];
                    for (int i = 0; i < all.length; i++) {
                      all[i] = (Runnable) Class.forName("Hot" + i).getDeclaredConstructor().newInstance();
                      all[i].run();
                    }
                    for (int i = 0; i < all.length; i++) {
                      before = i == 10 ? used() : before;
                      for (int time = 0; time < 20_000; time++) all[i].run();
                    }
                    System.out.println("each: " + (used() - before) / (%<d - 10));
          }
        }"""
                        .formatted(count))
            .weave()
            .link();
    assertThat(number(linked.run(Map.of()), "each")).isLessThan(11 * 1024);
    assertThat(number(linked.run(Map.of(), "-Dorg.typedcontracts.internal.hot=1000"), "each"))
        .isLessThan(2 * 64 * 1024);
  }

  @Test
  public void threadsThatHaveEndedLeaveNothingBehind() throws IOException, InterruptedException {
    if (Runtime.version().feature() < 21) {
      throw new SkipException("Virtual threads need Java 21.");
    }
    Project linked =
        Project.compile(
                """
        import java.util.concurrent.*;
        @Contracted @Invariant("true")
        public class App {
          static boolean checked;
          void during(Runnable work) { work.run(); }
          static long used() throws Exception {
            for (int i = 0; i < 3; i++) { System.gc(); Thread.sleep(50); }
            Object histogram = java.lang.management.ManagementFactory.getPlatformMBeanServer().invoke(
                new javax.management.ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcClassHistogram", new Object[] {null}, new String[] {String[].class.getName()});
            // The scheduler's queues grow by chance, and never shrink.
            return histogram.toString().lines().filter(line -> line.contains(": ") && !line.contains("ForkJoinTask;"))
                .mapToLong(line -> Long.parseLong(line.strip().split(" +")[2])).sum();
          }
          static void run(int tasks, boolean together) throws Exception {
            App app = new App();
            CountDownLatch all = new CountDownLatch(together ? tasks : 0);
            Runnable work = () -> { try { all.countDown(); all.await(); } catch (InterruptedException e) {} };
            var pool = (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
            for (int i = 0; i < tasks; i++) pool.execute(checked ? () -> app.during(work) : work);
            pool.shutdown();
            pool.awaitTermination(5, TimeUnit.MINUTES);
          }
          static long all() throws Exception {
            run(100_000, true);
            run(1_000_000, false);
            for (int i = 0; i < 3000; i++) {
              ForkJoinPool.commonPool().submit(() -> { if (checked) new App().during(() -> {}); });
              java.util.concurrent.locks.LockSupport.parkNanos(100_000);
            }
            return used();
          }
          public static void main(String[] args) throws Exception {
            for (int i = 0; i < 1000; i++) new App().during(() -> {});
            long before = all();
            checked = true;
            System.out.println("kept: " + (all() - before));
          }
        }""")
            .weave()
            .link();
    assertThat(number(linked.run(Map.of(), "-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0"), "kept"))
        .isLessThan(1_500_000);
  }
}
