package org.typedcontracts.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.tools.Diagnostic;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Code that is compiled with a {@code --release} older than the library's own. */
public class OlderReleasesTest {
  private static final String METER =
      """
      import java.util.*;
      import org.typedcontracts.*;
      @Contracted @Invariant("steps.stream().allMatch(each -> each > 0)") class %s {
        private final List<Integer> steps = new ArrayList<>();
        private static class Jam extends Exception { static final long serialVersionUID = 1; int code; }
        private interface Rule { boolean allows(int step); }
        private static boolean ask(Rule rule) { return rule.allows(1); }
        @Requires("step > 0 && inherited()") @Ensures("%s")
        @EnsuresOnThrow(on = Jam.class, value = "thrown.code == 1")
        int raise(int step) throws Jam { return step; }
      }
      """;

  private static final String OLD = "result > old(steps.size())";

  private static List<String> errors(int release, String postcondition) {
    return new Compilation(
            StandardCharsets.UTF_8,
            List.of("--release", String.valueOf(release)),
            List.of(new ContractProcessor()),
            METER.formatted("Meter", postcondition),
            METER.formatted("Gauge", postcondition))
        .messages().stream()
            .filter(message -> message.kind() == Diagnostic.Kind.ERROR)
            .map(Compilation.Message::text)
            .toList();
  }

  @DataProvider
  Object[][] oldestReleases() {
    return new Object[][] {{"result > 0", 8}, {OLD, 10}, {"ask(each -> each > 0)", 16}};
  }

  @Test(dataProvider = "oldestReleases")
  public void aClauseCompilesForItsOldestRelease(String postcondition, int release) {
    assertThat(errors(release, postcondition)).isEmpty();
  }

  @Test
  public void anOlderOneGetsOneMessage() {
    assertThat(errors(8, OLD)).singleElement().asString().contains("release of 10 or newer");
  }
}
