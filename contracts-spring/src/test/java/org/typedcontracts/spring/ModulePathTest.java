package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.testng.annotations.Test;
import org.typedcontracts.Contracts;

/** In a project with a module, Surefire puts the core on the module path and this jar beside it. */
public class ModulePathTest {
  /** Runs in a JVM of its own. */
  public static void main(String[] arguments) {
    Apps.of().properties("contracts.policy=eiffel").run().close();
    System.out.println("Started with " + Contracts.class.getModule());
  }

  @Test
  public void anApplicationStarts() throws Exception {
    String modules = locationOf(Contracts.class) + File.pathSeparator + locationOf(Logger.class);
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "--module-path=" + modules,
            "--add-modules=org.typedcontracts",
            "--class-path=" + System.getProperty("java.class.path"),
            ModulePathTest.class.getName());
    try (Program program = Program.start(command, Path.of("target", "module-path.log"))) {
      assertThat(program.outputOfSuccess()).contains("Started with module org.typedcontracts");
    }
  }

  private static Path locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
