package org.typedcontracts.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Random calls on lazy, stateful, reordering, blocking and self-containing objects give the same
 * results with contracts-jdk as without.
 */
public class JdkPropertyIT {
  private static final String SEED = "18";

  @DataProvider
  Object[][] setUps() {
    return new Object[][] {
      {"", "-Dcontracts.policy=client-conforming"},
      {"@org.typedcontracts.Contracted ", "-Dcontracts.policy=eiffel"},
      {"@org.typedcontracts.Contracted ", "-Dcontracts.audit=" + Classes.directory()}
    };
  }

  @Test(dataProvider = "setUps")
  public void noCallNoticesTheJar(String mark, String setting) throws Exception {
    String source = Files.readString(Path.of("src", "test", "resources", "RandomCalls.java"));
    Path program =
        Classes.compile(
            List.of(Jars.GUAVA), source.replaceAll("(static class|record) ", mark + "$0"));
    List<String> plain =
        Jvm.with().run(List.of(program, Jars.GUAVA), "RandomCalls", SEED).quietly();
    Jvm.Run checked =
        Jvm.with(Jvm.AGENT, setting, "-Dcontracts.on-violation=log")
            .run(List.of(program, Jars.GUAVA, Jars.JDK), "RandomCalls", SEED);
    assertThat(checked.out()).hasSizeGreaterThan(500).containsExactlyElementsOf(plain);
    assertThat(checked.err())
        .as("a list that deviates shows that clauses are evaluated, and their violations built")
        .anyMatch(line -> line.contains("RandomCalls$Swapping=off"));
  }
}
