package org.typedcontracts.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.SkipException;
import org.testng.annotations.Test;

/** Builds in which another JDK compiles than the one that runs Maven. */
public class OtherJdkIT {
  private static final String MAIN = "src/main/java/com/example/Main.java";

  @Test
  public void typesOfAToolchainsNewerJdkAreKnownOrReported() throws Exception {
    Path newer = Consumer.jdk25();
    Consumer project = Consumer.of("readme", Consumer.OWN_JDK);
    project.edit(MAIN, "long amount", "long amount, java.util.SequencedCollection<String> notes");
    project.edit(MAIN, "-5", "-5, java.util.List.of()");
    project.edit(
        "pom.xml",
        "</plugins>",
        "<plugin><artifactId>maven-compiler-plugin</artifactId><configuration><release>25</release><jdkToolchain><version>25</version></jdkToolchain></configuration></plugin>$0");
    Files.writeString(
        project.root().resolve("toolchains.xml"),
        "<toolchains><toolchain><type>jdk</type><provides><version>25</version></provides><configuration><jdkHome>%s</jdkHome></configuration></toolchain></toolchains>"
            .formatted(newer));
    assertThat(project.passes("compile -t toolchains.xml")).doesNotContain("cannot find");
    assertThat(
            project.runs(
                newer, "java", "-cp", Consumer.withTheCore("target/classes"), "com.example.Main"))
        .contains("violated: amount > 0");

    // Without the toolchain, the classes that it has compiled name a type that is not there.
    if (Runtime.version().feature() < 21) {
      assertThat(project.passes("compile -Dmaven.main.skip"))
          .contains("The weaver cannot find java.util.SequencedCollection");
    }
  }

  @Test
  public void aForkedOlderJavacStillFindsLombokByItself() throws Exception {
    if (Runtime.version().feature() >= 23) {
      throw new SkipException("This JDK's javac does not look for processors by itself.");
    }
    Consumer project = Consumer.of("modules", Consumer.jdk25());
    project.edit(
        "lombok-found/pom.xml",
        "<maven.compiler.proc>.*",
        "<maven.compiler.executable>\\${project.basedir}/javac</maven.compiler.executable>");
    // The link stands for a javac whose place says nothing of its JDK.
    Files.createSymbolicLink(
        project.root().resolve("lombok-found/javac"), Consumer.OWN_JDK.resolve("bin/javac"));
    assertThat(project.passes("test -pl lombok-found -Dmaven.compiler.fork"))
        .contains("Tests run: 2, Failures: 0");
  }
}
