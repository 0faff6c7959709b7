package org.typedcontracts.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** One build with a module for each set-up. Each module's own tests show that it is checked. */
public class ModulesIT {
  private static final String SOURCES = "incremental/src/main/java";

  @DataProvider
  Object[] jdks() {
    return Stream.concat(
            Stream.of(Consumer.OWN_JDK),
            Stream.ofNullable(System.getenv("JDK25_HOME")).map(Path::of))
        .toArray();
  }

  @Test(dataProvider = "jdks")
  public void everySetUpIsCheckedAlsoAfterAnEdit(Path jdk) throws Exception {
    Consumer project = Consumer.of("modules", jdk);
    String release = " -Dmaven.compiler.release=" + project.release();
    String log = project.passes("verify -Daccepted=1+2" + release);
    assertThat(
            Pattern.compile("(?m)Tests run: [1-9], Failures: 0, Errors: 0, Skipped: 0$")
                .matcher(log)
                .results())
        .as(log)
        .hasSize(12);
    assertThat(log).doesNotContain("WITHOUT contract checks", "Unknown setting");
    for (String module : List.of("jacoco", "load-time")) {
      assertThat(project.read(module + "/target/site/jacoco/jacoco.csv").lines().skip(1))
          .as("one class, with one method missed and two covered")
          .singleElement()
          .asString()
          .contains(",Lamp,")
          .endsWith(",1,2");
    }
    assertThat(project.read("load-time/target/classes/com/example/Lamp.class"))
        .doesNotContain("Woven");
    assertThat(project.read("searched/target/classes/com/example/Guests.class"))
        .doesNotContain("(ILorg/typedcontracts/linked/v3/Ticket;)I");
    assertThat(project.read("searched/target/site/jacoco/jacoco.csv").strip()).endsWith(",0,2");
    assertThat(project.read("by-hand/target/classes/com/example/SetStack.class"))
        .contains("linked/v3/Links");
    assertThat(project.runs("shaded/target/shaded-1.jar", "com.example.Shop").lines())
        .containsExactly(
            "ok",
            "other != queue in join",
            "n > 0 in join",
            "size < 100 in add",
            "result >= 0 in of");

    project.overlay("incremental/edits/changed", SOURCES);
    project.passes(
        "test -Daccepted=2 -pl incremental,own-aspects,by-hand,library,application" + release);
    project.overlay("incremental/edits/removed", SOURCES);
    project.passes("test -Daccepted=0+1+2 -pl incremental" + release);
  }
}
