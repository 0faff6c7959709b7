package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.testng.annotations.Test;
import org.typedcontracts.support.Project;

/** Counts bytes in the interpreter, where no escape analysis can hide an allocation. */
public class AllocationTest {
  @Test
  public void aCallWithFourReferencesAllocatesNothing() throws IOException, InterruptedException {
    Project project =
        Project.compile(
                """
        import java.lang.management.ManagementFactory;
        @Contracted interface Picker {
          @Requires("a != null") @Ensures("result == a") Object pick(Object a, Object b, Object c, Object d);
          @Ensures("count() == old(count())") void rest();
          int count();
          @Requires("n > 0") void take(long n);
        }
        @Contracted @Invariant("count() == 0")
        public class App implements Picker {
          public Object pick(Object a, Object b, Object c, Object d) { return a; }
          public void rest() {}
          public int count() { return 0; }
          public void take(long n) {}
          static long bytesOf(Runnable call) {
            var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
            long bytes = 0;
            for (int round = 0; round < 3; round++) {
              long before = threads.getCurrentThreadAllocatedBytes();
              for (int time = 0; time < 1000; time++) call.run();
              bytes = threads.getCurrentThreadAllocatedBytes() - before;
            }
            return bytes;
          }
          public static void main(String[] args) {
            Picker picker = new App();
            System.out.println("references: " + bytesOf(() -> picker.pick("a", "b", "c", "d")) + ".");
            System.out.println("old int: " + bytesOf(() -> picker.rest()) + ".");
            System.out.println("box: " + (bytesOf(() -> picker.take(1000)) > 0));
          }
        }""")
            .weave();
    assertThat(project.run(Map.of(), "-Xint"))
        .contains("references: 0.", "old int: 0.", "box: true");
  }
}
