package org.typedcontracts.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.maven.classes.Workspace;
import org.typedcontracts.maven.project.Versions;

/** The README's set-up in a pom that has nothing else, and what can be wrong with it. */
public class BareProjectIT {
  private static final String JAR = "target/readme-1.jar";

  @Test
  public void theJarHoldsNothingOfTheBuildAndIsAlwaysTheSame() throws Exception {
    Consumer one = Consumer.of("readme", Consumer.OWN_JDK);
    assertThat(one.passes("package"))
        .contains("Tests run: 3, Failures: 0")
        .doesNotContain("WITHOUT contract checks");
    try (ZipFile jar = new ZipFile(one.root().resolve(JAR).toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        assertThat(entry.getName())
            .matches(
                ".*/|com/example/Main.*\\.class|META-INF/(MANIFEST.MF|maven/.*|typed-contracts/processed)");
        assertThat(
                new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1))
            .doesNotContain(
                one.root().getFileName().toString(), "it-repository", "ajc$", "org.aspectj.weaver");
      }
    }
    Consumer other = Consumer.of("readme", Consumer.OWN_JDK);
    other.passes("package -DskipTests");
    assertThat(other.root().resolve(JAR)).hasSameBinaryContentAs(one.root().resolve(JAR));
    other.passes("package -Dmaven.test.skip -Dmaven.jar.forceCreation");
    assertThat(other.root().resolve(JAR)).hasSameBinaryContentAs(one.root().resolve(JAR));
  }

  @Test
  public void skippingTakesTheChecksOutAndTheNextBuildPutsThemIn() throws Exception {
    Consumer project = Consumer.of("readme", Consumer.OWN_JDK);
    String main = "target/classes/com/example/Main.class";
    assertThat(project.fails("test -Dcontracts.skip"))
        .contains("Tests run: 3, Failures: 2")
        .doesNotContain("WITHOUT contract checks");
    assertThat(project.passes("test")).contains("Tests run: 3, Failures: 0");
    assertThat(project.read(main)).contains("linked/v3/Links");
    project.passes("compile -Dcontracts.skip");
    assertThat(project.read(main)).doesNotContain("linked/v3/Links");
    assertThat(project.root().resolve("target/classes/" + Workspace.MARKER)).doesNotExist();
  }

  @Test
  public void aStrictMultiReleaseBuildWithOddResourcesPassesAndSaysWhatIsNotWoven()
      throws Exception {
    Consumer project = Consumer.of("readme", Consumer.OWN_JDK);
    project.overlay("src/main/java", "src/main/java17");
    Path resources = Files.createDirectories(project.root().resolve("src/main/resources"));
    Files.writeString(resources.resolve("Broken.class"), "no class at all");
    Files.writeString(project.root().resolve("src/main/java/com/example/Main.class"), "left over");
    project.edit(
        "pom.xml",
        "</plugins>",
        """
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId><version>%s</version>
          <configuration>
            <release>17</release><useIncrementalCompilation>false</useIncrementalCompilation>
            <compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs>
          </configuration>
          <executions><execution><goals><goal>compile</goal></goals><configuration>
            <compileSourceRoots>src/main/java17</compileSourceRoots>
            <multiReleaseOutput>true</multiReleaseOutput>
          </configuration></execution></executions>
        </plugin></plugins>
        <resources>
          <resource><directory>src/main/resources</directory></resource>
          <resource><directory>src/main/java</directory><includes><include>*.xml</include></includes></resource>
        </resources>"""
            .formatted(Versions.COMPILER_PLUGIN));
    assertThat(project.passes("compile")).containsOnlyOnce("Main.class is not woven");
    project.edit("src/main/java/com/example/Main.java", "amount > 0", "amount > 1");
    project.passes("compile");
    assertThat(project.read("target/classes/com/example/Main.class"))
        .contains("amount > 1", "linked/v3/Links");
  }

  @Test
  public void whatIsCompiledAfterTheTestsIsWovenOrDrawsAWarning() throws Exception {
    Consumer project = Consumer.of("readme", Consumer.OWN_JDK);
    Files.move(project.root().resolve("src/test/java"), project.root().resolve("late-tests"));
    // Such an import compiles only while javac is given no release.
    Files.writeString(
        Files.createDirectories(project.root().resolve("late")).resolve("Late.java"),
        """
        import com.sun.org.apache.xerces.internal.util.XMLChar;
        @org.typedcontracts.Contracted class Late {
          @org.typedcontracts.Requires("n > 0") boolean isValid(int n) { return XMLChar.isValid(n); }
        }""");
    project.edit(
        "pom.xml",
        "</plugins>",
        """
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId><version>3.13.0</version>
          <configuration>
            <compilerArguments><proc:none/></compilerArguments>
            <compilerArgs>--add-exports=java.xml/com.sun.org.apache.xerces.internal.util=ALL-UNNAMED</compilerArgs>
          </configuration>
          <executions>
            <execution><id>late</id><phase>prepare-package</phase><goals><goal>compile</goal></goals>
              <configuration><compileSourceRoots>late</compileSourceRoots></configuration></execution>
            <execution><id>apart</id><phase>integration-test</phase><goals><goal>compile</goal></goals>
              <configuration><outputDirectory>target/apart</outputDirectory></configuration></execution>
            <execution><id>late-tests</id><phase>pre-integration-test</phase><goals><goal>testCompile</goal></goals>
              <configuration><compileSourceRoots>late-tests</compileSourceRoots></configuration></execution>
          </executions>
        </plugin><plugin>
          <artifactId>maven-failsafe-plugin</artifactId><version>3.5.6</version>
          <configuration><argLine>\\${argLine} -Xss2m</argLine></configuration>
        </plugin></plugins>""");
    assertThat(project.passes("pre-integration-test failsafe:integration-test -Dit.test=MainTest"))
        .contains("Tests run: 3, Failures: 0")
        .containsOnlyOnce("apart get no checks")
        .containsOnlyOnce("may be tested or packed before they have checks")
        .contains("The compilation apart is bound to integration-test");
    assertThat(project.read("target/classes/Late.class")).contains("linked/v3/Links");
    project.passes("compile -Dcontracts.skip");
    assertThat(project.read("target/classes/Late.class")).doesNotContain("linked/v3/Links");
  }

  @Test
  public void theCompilersOwnGoalPassesAndSaysThatItChecksNothing() throws Exception {
    assertThat(Consumer.of("readme", Consumer.OWN_JDK).passes("compiler:compile@default-compile"))
        .containsOnlyOnce("has no contract checks. Name the phase compile instead.");
  }

  @Test
  public void aBadOptionListsTheGoodValues() throws Exception {
    assertThat(Consumer.of("readme", Consumer.OWN_JDK).fails("compile -Dcontracts.weaving=runtime"))
        .contains("Use one of: compile-time, load-time.");
  }

  @DataProvider
  Object[] testNgAndJUnit() {
    return new Object[] {"readme", "tutorial"};
  }

  @Test(dataProvider = "testNgAndJUnit")
  public void testsOfClassesThatAreNotWovenGetOneWarning(String name) throws Exception {
    Consumer project = Consumer.of(name, Consumer.OWN_JDK);
    project.edit(
        "pom.xml",
        "(?s)<groupId>org.typedcontracts</groupId>\\s*<artifactId>contracts-maven-plugin.*?</extensions>",
        "<artifactId>maven-compiler-plugin</artifactId><version>"
            + Versions.COMPILER_PLUGIN
            + "</version>");
    assertThat(project.passes("test -Dmaven.compiler.release=17 -Dmaven.test.failure.ignore"))
        .containsOnlyOnce("These tests ran WITHOUT contract checks")
        .contains("such as com.example.", "add contracts-maven-plugin");
  }
}
