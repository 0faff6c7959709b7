package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.testng.annotations.Test;
import org.typedcontracts.support.Project;

/** A debugger swaps a rebuilt class and its generated ones into a running program. */
public class HotSwapTest {
  private static final String PROGRAM =
      """
      import java.lang.instrument.ClassDefinition;
      import java.nio.file.*;
      @Contracted class Part {
        %s public void heat(int degrees) {}
        @Requires("degrees <= %d") public void cool(int degrees) {}
      }
      public class App {
        public static void main(String[] args) throws Exception {
          Part part = new Part();
          tell(() -> part.heat(400));
          try (var files = Files.newDirectoryStream(Path.of(System.getProperty("rebuilt")), "Part*.class")) {
            for (Path file : files) {
              Class<?> type = Class.forName(file.getFileName().toString().replace(".class", ""));
              net.bytebuddy.agent.Installer.getInstrumentation().redefineClasses(new ClassDefinition(type, Files.readAllBytes(file)));
            }
          }
          tell(() -> part.heat(200));
          tell(() -> part.heat(13));
          tell(() -> part.cool(200));
        }
        static void tell(Runnable call) {
          try { call.run(); } catch (ContractViolation violation) { System.out.println(violation.getMessage()); }
        }
      }""";

  @Test
  public void aViolationQuotesTheClauseThatWasEvaluated() throws Exception {
    Project first =
        Project.compile(PROGRAM.formatted("@Requires(\"degrees <= 300\")", 300)).linkInDisguise();
    String tighter =
        "\n@Requires(value = {\"degrees <= 100\", \"degrees != 13\"}, message = \"It melts.\")";
    Project rebuilt = Project.compile(PROGRAM.formatted(tighter, 50)).linkInDisguise();
    assertThat(
            first.run(
                Map.of(),
                "-javaagent:" + Project.locationOf(ByteBuddyAgent.class),
                "-Drebuilt=" + rebuilt.classes()))
        .containsSubsequence(
            "violated: degrees <= 300",
            "App.java:4",
            "violated: degrees <= 100",
            "It melts.",
            "App.java:5",
            "violated: degrees != 13",
            "violated: degrees <= 50");
  }
}
