package org.typedcontracts.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.testng.annotations.Test;
import org.typedcontracts.maven.project.Versions;

/** The README's set-up, with the dependency missing or in another scope or version. */
public class DependenciesIT {
  private static final String CORE = "(contracts-core</artifactId>\\s*<version>)[^<]+</version>";
  private static final String SAME = "$0";

  private static Consumer with(String replacement) throws IOException {
    Consumer project = Consumer.of("readme", Consumer.OWN_JDK);
    project.edit("pom.xml", CORE, replacement);
    return project;
  }

  @Test
  public void aMissingDependencyDrawsTheLinesToAddAndFailsOnlyWhereJavacDoes() throws Exception {
    Consumer project = with(SAME + "<scope>runtime</scope>");
    String[] advice = {"No contract is checked", "<artifactId>contracts-core</artifactId>"};
    assertThat(project.fails("compile")).contains(advice);
    project.edit("src/main/java/com/example/Main.java", "(?s)import.*", "class Main {}");
    assertThat(project.passes("compile")).contains(advice);
  }

  @Test
  public void anotherVersionFailsWithTheLinesToAdd() throws Exception {
    Consumer project =
        with(
            "$10.0.1</version><scope>system</scope><systemPath>\\${java.home}/lib/jrt-fs.jar</systemPath>");
    assertThat(project.fails("compile"))
        .contains("but contracts-core is 0.0.1", "<version>" + Versions.CONTRACTS + "</version>");
  }

  @Test
  public void providedScopeNeedsAChoiceOfWeaving() throws Exception {
    Consumer project = with(SAME + "<scope>provided</scope>");
    assertThat(project.fails("compile")).contains("but it is in provided scope", "load-time");
    assertThat(project.passes("compile -Dcontracts.weaving=compile-time"))
        .contains("Linked the checks into 1 classes");
    assertThat(project.fails("test -Dcontracts.weaving=load-time -DforkCount=0"))
        .contains("Main.class uses more of contracts-core than its annotations")
        .containsOnlyOnce("which has no agent");
  }

  @Test
  public void aJarThatNeedsMoreThanItsUsersMayHaveDrawsWarnings() throws Exception {
    assertThat(
            with(SAME + "<optional>true</optional>").passes("compile -Dmaven.compiler.release=8"))
        .contains("but it is optional", "compiled for Java 8, but");
  }

  @Test
  public void testsThatNeedTheAgentAlsoGetItFromTheGoalAlone() throws Exception {
    Consumer project = Consumer.of("modules", Consumer.OWN_JDK);
    assertThat(project.passes("test-compile -pl searched -DforkCount=0"))
        .contains("which has no agent");
    assertThat(project.passes("surefire:test -pl searched"))
        .contains("Failures: 0, Errors: 0, Skipped: 0");
  }
}
