package org.typedcontracts.maven;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** What the resolved dependencies of a project must be for its contracts to be checked. */
record Dependencies(MavenProject project) {
  private static final String ASPECTS = "contracts-aspects";

  /** False for main code in a project that has contracts only in its tests. */
  boolean check(Code code) throws MojoFailureException {
    List<Artifact> ours =
        project.getArtifacts().stream()
            .filter(
                artifact ->
                    artifact.getGroupId().equals(Versions.GROUP)
                        && artifact.getArtifactId().startsWith("contracts-"))
            .toList();
    List<Artifact> others =
        ours.stream()
            .filter(artifact -> !artifact.getBaseVersion().equals(Versions.CONTRACTS))
            .toList();
    if (!others.isEmpty()) {
      throw new MojoFailureException(
          "contracts-maven-plugin is version "
              + Versions.CONTRACTS
              + ", but "
              + others.get(0).getArtifactId()
              + " is "
              + others.get(0).getBaseVersion()
              + ". Give them one version, with this inside <dependencies>:\n"
              + others.stream()
                  .map(artifact -> lines(artifact.getArtifactId()))
                  .collect(Collectors.joining()));
    }
    if (ours.stream().anyMatch(artifact -> artifact.getArtifactId().equals(ASPECTS))) {
      return true;
    }
    boolean forTests =
        project.getDependencies().stream()
            .anyMatch(
                each ->
                    each.getGroupId().equals(Versions.GROUP)
                        && Artifact.SCOPE_TEST.equals(each.getScope()));
    if (code == Code.MAIN && ours.isEmpty() && forTests) {
      return false;
    }
    throw new MojoFailureException(
        "The contracts of "
            + project.getArtifactId()
            + " cannot be checked without "
            + ASPECTS
            + " in compile scope. Add this inside <dependencies>, or contracts-spring for Spring Boot:\n"
            + lines(ASPECTS)
            + "\nTo leave a module unchecked, give it the property <contracts.skip>true</contracts.skip>.");
  }

  /** A warning if the build would run none of the tests, and pass. */
  Optional<String> silentTests() {
    Plugin surefire = project.getPlugin(Subproject.MAVENS + "maven-surefire-plugin");
    boolean jupiter =
        project.getArtifacts().stream()
            .anyMatch(artifact -> artifact.getGroupId().equals("org.junit.jupiter"));
    return jupiter
            && surefire != null
            && surefire.getVersion() != null
            && new ComparableVersion(surefire.getVersion())
                    .compareTo(new ComparableVersion("2.22.0"))
                < 0
        ? Optional.of(
            "Surefire "
                + surefire.getVersion()
                + " runs no JUnit 5 test, so none will check a contract. Add <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.6</version></plugin>.")
        : Optional.empty();
  }

  private static String lines(String artifact) {
    return """

        <dependency>
          <groupId>%s</groupId>
          <artifactId>%s</artifactId>
          <version>%s</version>
        </dependency>
        """
        .formatted(Versions.GROUP, artifact, Versions.CONTRACTS);
  }
}
