package org.typedcontracts.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.testng.annotations.Test;

/** {@code mvn contracts:audit}. */
public class AuditIT {
  @Test
  public void theTutorialFailsAsItSaysAndPassesOnceRepaired() throws Exception {
    Consumer project = Consumer.of("tutorial", Consumer.OWN_JDK);
    String log = project.fails("contracts:audit");
    assertThat(log)
        .contains(project.root().resolve("target/contracts-audit/report.html").toString());
    assertThat(log)
        .contains(
            Manual.snippets("docs/tutorial.md", "text").stream()
                .flatMap(String::lines)
                .map(String::strip)
                .toList());

    assertThat(project.fails("test contracts:audit")).contains("There are test failures");
    assertThat(project.fails("contracts:audit verify"))
        .contains("There are test failures")
        .doesNotContain("calls audited");

    project.overlay("repaired", "src");
    assertThat(project.passes("contracts:audit"))
        .contains("Tests run: 1, Failures: 0", " 0 findings");
  }

  @Test
  public void theModulesShareOneReport() throws Exception {
    Consumer project = Consumer.of("modules", Consumer.OWN_JDK);
    assertThat(project.fails("contracts:audit -T2 -pl application,jacoco -am"))
        .contains("com.example.SmallQueue cannot stand in for com.example.library.");
    assertThat(project.read("target/contracts-audit/report.json"))
        .contains("com.example.Lamp", "com.example.SmallQueue");
  }

  @Test
  public void anAuditOfNothingFails() throws Exception {
    assertThat(Consumer.of("tutorial", Consumer.OWN_JDK).fails("contracts:audit -DskipTests"))
        .contains("No call was audited");
  }
}
