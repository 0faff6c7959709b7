package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.testng.annotations.Test;
import org.typedcontracts.support.Project;

/** A JVM's second checking thread changes how the first finds its calls in progress. */
public class SecondThreadTest {
  @Test
  public void theFirstThreadStaysInsideItsCall() throws IOException, InterruptedException {
    Project linked =
        Project.compile(
                """
        @Contracted @Invariant("!busy")
        public class App {
          boolean busy;
          void peek() {}
          void share() throws InterruptedException {
            busy = true;
            Thread second = new Thread(() -> {
              try { peek(); } catch (InvariantViolation e) { System.out.println("second: " + e.clause()); }
            });
            second.start();
            second.join();
            peek();
            System.out.println("first: still inside");
          }
          public static void main(String[] args) throws InterruptedException {
            try { new App().share(); } catch (InvariantViolation e) { System.out.println("exit: " + e.clause()); }
          }
        }""")
            .weave()
            .link();
    assertThat(linked.run(Map.of()))
        .containsSubsequence("second: !busy", "first: still inside", "exit: !busy");
  }
}
