package org.typedcontracts.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Gives the agent to the JVMs that Surefire, Failsafe and Spring Boot's plugin start. */
final class AgentSetUp {
  private static final String ARG_LINE = "argLine";
  private static final String FLAG = "typed-contracts.agent";
  private static final String BOOT_AGENTS = "spring-boot.run.agents";

  private AgentSetUp() {}

  static void copy(Path agent, MavenProject project) throws IOException {
    Path copy = jarOf(project);
    // A running application may be reading the copy.
    if (!Files.exists(copy) || Files.mismatch(agent, copy) >= 0) {
      Files.createDirectories(copy.getParent());
      Files.copy(agent, copy, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /**
   * Leaves room for the agent in the tests' command line. Whether they need it may show only later.
   */
  static void prepareTests(Subproject module) {
    // JaCoCo sets this later in the build. If nobody does, the reference below must not stay as
    // text.
    module.project().getProperties().putIfAbsent(ARG_LINE, "");
    module.project().getProperties().setProperty(FLAG, "");
    for (Xpp3Dom configuration : module.testRunners()) {
      String own = Objects.requireNonNullElse(Xml.value(configuration, ARG_LINE), "${argLine}");
      Xml.child(configuration, ARG_LINE).setValue("${" + FLAG + "} " + own);
    }
  }

  static void useInTests(MavenProject project) {
    project.getProperties().setProperty(FLAG, "\"-javaagent:" + jarOf(project) + "\"");
  }

  private static Path jarOf(MavenProject project) {
    return Path.of(project.getBuild().getDirectory(), "contracts-agent.jar");
  }

  static void apply(Subproject module) {
    String jar = jarOf(module.project()).toString();
    prepareTests(module);
    useInTests(module.project());
    String others = module.property(BOOT_AGENTS);
    String agents = others == null || others.isBlank() ? jar : others + "," + jar;
    module.project().getProperties().setProperty(BOOT_AGENTS, agents);
    for (Xpp3Dom configuration :
        module.configurations("org.springframework.boot:spring-boot-maven-plugin")) {
      Xpp3Dom listed = configuration.getChild("agents");
      if (listed == null) {
        configuration.addChild(Xml.leaf("agents", agents));
      } else if (listed.getChildCount() > 0) {
        listed.addChild(Xml.leaf("agent", jar));
      } else {
        listed.setValue(listed.getValue() == null ? jar : listed.getValue() + "," + jar);
      }
    }
  }
}
