package org.typedcontracts.maven.project;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** What the resolved dependencies of a project must be for its contracts to be checked. */
public record Dependencies(MavenProject project) {
  /** What to do about a jar whose checks need more than its users may have. */
  public static final String CHOICES =
      "To check contracts in the tests alone, give the pom the property <contracts.weaving>load-time</contracts.weaving>. If the jar is meant to have checks, set it to compile-time.";

  private static final String CORE = "contracts-core";

  public void checkVersions() throws MojoFailureException {
    List<Artifact> others =
        ours().filter(artifact -> !artifact.getBaseVersion().equals(Versions.CONTRACTS)).toList();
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
  }

  public boolean hasCore() {
    return ours().anyMatch(artifact -> artifact.getArtifactId().equals(CORE));
  }

  /** Says nothing for main code in a project that has contracts only in its tests. */
  public void warnOfMissingCore(Code code, Log log) {
    if (code == Code.TEST
        || declared().noneMatch(each -> Artifact.SCOPE_TEST.equals(each.getScope()))) {
      log.warn(
          "No contract is checked in the "
              + code.id()
              + " code of "
              + project.getArtifactId()
              + ", which is compiled without contracts-core. Add this inside <dependencies>, or contracts-spring for Spring Boot:\n"
              + lines(CORE)
              + "\nTo leave a module unchecked, give it the property <contracts.skip>true</contracts.skip>.");
    }
  }

  /**
   * If only another provided dependency brings the core, whoever provides that has the core too.
   */
  public boolean isCoreProvided() {
    Set<String> scopes = Set.of(Artifact.SCOPE_PROVIDED, Artifact.SCOPE_SYSTEM);
    return declared().anyMatch(each -> each.getScope() != null && scopes.contains(each.getScope()))
        && ours()
            .anyMatch(
                each -> each.getArtifactId().equals(CORE) && scopes.contains(each.getScope()));
  }

  /** For a jar that has checks, and so cannot run without the core. */
  public void checkThatTheCoreIsPassedOn(Log log) throws MojoFailureException {
    String need =
        "The checks in " + project.getArtifactId() + " need contracts-core at run time, but it is ";
    if (isCoreProvided()) {
      throw new MojoFailureException(need + "in provided scope. " + CHOICES);
    }
    if (declared().anyMatch(Dependency::isOptional)
        && ours().anyMatch(each -> each.getArtifactId().equals(CORE) && each.isOptional())) {
      log.warn(need + "optional, so users of the jar do not get it. " + CHOICES);
    }
  }

  private Stream<Artifact> ours() {
    return project.getArtifacts().stream()
        .filter(
            artifact ->
                artifact.getGroupId().equals(Versions.GROUP)
                    && artifact.getArtifactId().startsWith("contracts-"));
  }

  private Stream<Dependency> declared() {
    return project.getDependencies().stream()
        .filter(each -> each.getGroupId().equals(Versions.GROUP));
  }

  /** A warning if the build would run none of the tests, and pass. */
  public Optional<String> silentTests() {
    Plugin surefire = project.getPlugin(Subproject.SUREFIRE);
    boolean jupiter =
        project.getArtifacts().stream()
            .anyMatch(artifact -> artifact.getGroupId().equals("org.junit.jupiter"));
    return jupiter
            && surefire != null
            && surefire.getVersion() != null
            && Versions.isOlder(surefire.getVersion(), "2.22.0")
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
