package org.typedcontracts.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.testng.annotations.Test;

/** The demo uses the plugin, so it cannot be in the build that makes the plugin. */
public class DemoIT {
  private final Consumer demo =
      new Consumer(Path.of("..", "demo-bank"), Consumer.OWN_JDK, Maven.OWN);

  @Test
  public void itPassesItsTestsAndTheLintersAndPrintsWhatTheReadmeShows() throws Exception {
    String log =
        demo.passes(
            "clean verify exec:java" + (System.getProperty("quick") == null ? "" : " -Dquick"));
    assertThat(log).containsPattern("Tests run: [1-9], Failures: 0, Errors: 0");
    assertThat(log).contains(Manual.snippets("README.md", "demo"));
  }
}
