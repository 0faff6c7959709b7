package org.typedcontracts.maven.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.typedcontracts.maven.project.Code;
import org.typedcontracts.maven.project.Subproject;
import org.typedcontracts.maven.project.Xml;

/** Gives the agent to the JVMs that Surefire, Failsafe and Spring Boot's plugin start. */
public final class AgentSetUp {
  private static final String ARG_LINE = "argLine";
  private static final String FLAG = "typed-contracts.agent";
  private static final String BOOT_AGENTS = "spring-boot.run.agents";
  private static final Pattern ONE_PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

  private AgentSetUp() {}

  public static void copy(Path agent, MavenProject project) throws IOException {
    Path copy = jarOf(project);
    // A running application may be reading the copy.
    if (!Files.exists(copy) || Files.mismatch(agent, copy) >= 0) {
      Files.createDirectories(copy.getParent());
      Files.copy(agent, copy, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** Leaves room for the agent in the tests' command line. Whether they need it shows later. */
  static void prepareTests(Subproject module) {
    // Builds may count on this one inside a longer argLine too.
    defineIfUnset(module, ARG_LINE);
    useInTestsIfNoted(module);
    for (String runner : Subproject.TEST_RUNNERS) {
      module.configure(
          runner,
          configuration -> {
            String own =
                Objects.requireNonNullElse(Xml.value(configuration, ARG_LINE), "${argLine}");
            Matcher reference = ONE_PROPERTY.matcher(own);
            if (reference.matches()) {
              defineIfUnset(module, reference.group(1));
            }
            Xml.set(configuration, ARG_LINE, "${" + FLAG + "} " + own);
          });
    }
  }

  /**
   * JaCoCo and its like set a property later in the build. If nobody does, Maven drops a reference
   * that stands alone, but would keep it as text behind our flag.
   */
  private static void defineIfUnset(Subproject module, String property) {
    if (module.property(property) == null) {
      module.setProperty(property, "");
    }
  }

  /** The note is for a later build that only runs the tests, as {@code mvn surefire:test} does. */
  public static void useInTestsFromNowOn(Subproject module) throws IOException {
    Files.createDirectories(noteOf(module).getParent());
    Files.writeString(noteOf(module), "");
    useInTestsIfNoted(module);
  }

  public static void useInTestsIfNoted(Subproject module) {
    boolean wanted = module.weavesAtLoadTime() || Files.exists(noteOf(module));
    module.setProperty(FLAG, wanted ? "\"-javaagent:" + jarOf(module.project()) + "\"" : "");
  }

  public static void warnOfTestsInMavensJvm(Subproject module, Log log) {
    boolean notForked =
        Subproject.TEST_RUNNERS.stream()
            .flatMap(runner -> Subproject.configurationsOf(module.plugin(runner)).stream())
            .map(ConfigurationContainer::getConfiguration)
            .anyMatch(
                configuration ->
                    "0".equals(module.parameter(configuration, "forkCount", ""))
                        || "never".equals(module.parameter(configuration, "forkMode", "")));
    if (notForked) {
      log.warn(
          "With forkCount=0 the tests run in Maven's own JVM, which has no agent, so the contracts that need it are not checked. Set forkCount to 1.");
    }
  }

  static void useInSpringBoot(Subproject module) {
    String jar = jarOf(module.project()).toString();
    String others = module.property(BOOT_AGENTS);
    String agents = others == null || others.isBlank() ? jar : others + "," + jar;
    module.setProperty(BOOT_AGENTS, agents);
    module.configure(
        "org.springframework.boot:spring-boot-maven-plugin",
        configuration -> {
          List<String> listed = Xml.values(configuration, "agents");
          listed.add(listed.isEmpty() ? agents : jar);
          Xml.set(configuration, "agents", String.join(",", listed));
        });
  }

  private static Path noteOf(Subproject module) {
    return Code.TEST.workspace(module.project()).work().resolve("needs-agent");
  }

  private static Path jarOf(MavenProject project) {
    return Path.of(project.getBuild().getDirectory(), "contracts-agent.jar");
  }
}
