package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.testng.annotations.Test;
import org.typedcontracts.support.Expect;
import org.typedcontracts.support.Project;

/**
 * Jars that users built in format 1 keep working. The fixture was built from {@code App.java} with
 * version 0.1.0, and must never be built again.
 */
public class FormatOneTest {
  private static final Path JAR = Path.of("src", "test", "resources", "format-1", "woven.jar");

  @Test
  public void aStoredJarIsStillChecked() throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {JAR.toUri().toURL()})) {
      assertThat(Project.call(loader, "rejected", true)).isEqualTo(0L);
      assertThat(Project.call(loader, "rejected", false)).isEqualTo(32L);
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
