package org.typedcontracts.benchmarks.real;

import java.util.List;
import java.util.stream.Collectors;

/** Writes the pom of a library. With contracts it has the README's set-up, and nothing more. */
final class Pom {
  private Pom() {}

  static String plain(List<Artifact> dependencies) {
    return project(elements(dependencies), "");
  }

  static String withContracts(List<Artifact> dependencies, String version) {
    String core =
        """
            <dependency>
              <groupId>org.typedcontracts</groupId>
              <artifactId>contracts-core</artifactId>
              <version>%s</version>
            </dependency>
        """
            .formatted(version);
    String plugin =
        """
              <plugin>
                <groupId>org.typedcontracts</groupId>
                <artifactId>contracts-maven-plugin</artifactId>
                <version>%s</version>
                <extensions>true</extensions>
              </plugin>
        """
            .formatted(version);
    return project(elements(dependencies) + core, plugin);
  }

  private static String project(String dependencies, String plugins) {
    return """
    <project>
      <modelVersion>4.0.0</modelVersion>
      <groupId>org.typedcontracts.benchmarks</groupId>
      <artifactId>library</artifactId>
      <version>1</version>
      <properties>
        <maven.compiler.release>17</maven.compiler.release>
        <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
      </properties>
      <dependencies>
    %s  </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-resources-plugin</artifactId>
            <version>3.5.0</version>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <version>3.16.0</version>
          </plugin>
    %s    </plugins>
      </build>
    </project>
    """
        .formatted(dependencies, plugins);
  }

  private static String elements(List<Artifact> dependencies) {
    return dependencies.stream().map(Pom::element).collect(Collectors.joining());
  }

  private static String element(Artifact artifact) {
    return """
        <dependency>
          <groupId>%s</groupId>
          <artifactId>%s</artifactId>
          <version>%s</version>
          <classifier>%s</classifier>
          <exclusions>
            <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
          </exclusions>
        </dependency>
    """
        .formatted(artifact.group(), artifact.name(), artifact.version(), artifact.classifier());
  }
}
