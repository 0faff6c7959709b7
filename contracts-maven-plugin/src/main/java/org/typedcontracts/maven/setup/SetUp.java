package org.typedcontracts.maven.setup;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.slf4j.LoggerFactory;
import org.typedcontracts.maven.project.Code;
import org.typedcontracts.maven.project.Compilation;
import org.typedcontracts.maven.project.Phases;
import org.typedcontracts.maven.project.Subproject;
import org.typedcontracts.maven.project.Versions;
import org.typedcontracts.maven.project.Xml;

/** Adds the processor and the weaving to each project that lists this plugin as an extension. */
public final class SetUp extends AbstractMavenLifecycleParticipant {
  /** Within a phase: before and after all that the user has there. */
  private static final int FIRST = -1000;

  static final int LAST = 1000;

  /** For Maven. */
  public SetUp() {}

  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    AuditSetUp.apply(session);
    for (MavenProject project : session.getProjects()) {
      Subproject module = new Subproject(session, project);
      // Maven calls this once for each copy of the plugin, with all projects each time.
      Plugin self = module.plugin(Subproject.SELF);
      if (self != null
          && Versions.CONTRACTS.equals(self.getVersion())
          && module.plugin(Compilation.PLUGIN) != null
          && !project.getPackaging().equals("pom")
          && project.getContextValue(Subproject.SELF) == null) {
        project.setContextValue(Subproject.SELF, true);
        setUp(module);
      }
    }
  }

  private static void setUp(Subproject module) throws MavenExecutionException {
    checkOption(module, "skip", "false", "true");
    checkOption(module, "weaving", "compile-time", "load-time");
    boolean skip = module.optionIs("skip", "true");
    CompilerSetUp.upgradeOldPlugin(module);
    for (Code code : Code.values()) {
      addGoals(module, code, skip);
      CompilerSetUp.apply(module, code, !skip && !bypassesOurGoals(module, code));
    }
    AnalyserSetUp.apply(module);
    if (skip) {
      switchCheckingOffInTests(module);
    } else {
      AgentSetUp.prepareTests(module);
      if (module.weavesAtLoadTime()) {
        AgentSetUp.useInSpringBoot(module);
      }
    }
  }

  private static void addGoals(Subproject module, Code code, boolean skip) {
    List<String> phases = Compilation.phases(module, code);
    // Also when skipping, since an earlier build may have left its checks in the classes.
    add(module, "restore", code, phases.get(0), FIRST);
    if (!skip) {
      add(module, code == Code.MAIN ? "prepare" : "prepare-tests", code, phases.get(0), FIRST + 1);
    }
    // All that is compiled before the tests is woven at once. Each later phase catches up.
    int early = (int) phases.stream().filter(Phases.BEFORE_THE_TESTS::contains).count();
    for (String phase : phases.subList(early - 1, phases.size())) {
      if (AnalyserSetUp.givePlainClassesToSpotBugs(module, code, phase)) {
        add(module, "copy-plain", code, phase, LAST - 1);
      }
      if (!skip && !module.weavesAtLoadTime()) {
        add(module, "weave", code, phase, LAST);
      } else if (!skip && code == Code.MAIN) {
        add(module, "copy-agent", code, phase, LAST);
      }
    }
  }

  /** Our goals are bound to phases, so none runs beside a compiler goal on the command line. */
  private static boolean bypassesOurGoals(Subproject module, Code code) {
    CommandLine commandLine = new CommandLine(module.session().getGoals());
    if (commandLine.indexOfGoal("compiler", Compilation.PLUGIN, code.compilerGoal) < 0) {
      return false;
    }
    LoggerFactory.getLogger(SetUp.class)
        .warn(
            "What compiler:{} compiles in {} has no contract checks. Name the phase {} instead.",
            code.compilerGoal,
            module.project().getArtifactId(),
            code.phase);
    return !commandLine.reaches(code.phase);
  }

  private static void add(Subproject module, String goal, Code code, String phase, int priority) {
    PluginExecution execution = new PluginExecution();
    execution.setId(goal + "-" + code.id() + (phase.equals(code.phase) ? "" : "-in-" + phase));
    execution.addGoal(goal);
    execution.setPhase(phase);
    execution.setPriority(priority);
    Xml.change(execution, configuration -> Xml.set(configuration, "code", code.name()));
    Plugin self = Objects.requireNonNull(module.plugin(Subproject.SELF));
    self.addExecution(execution);
    self.flushExecutionMap();
  }

  /** Otherwise the tests would be told, and Spring would refuse, that nothing is woven. */
  private static void switchCheckingOffInTests(Subproject module) {
    for (String runner : Subproject.TEST_RUNNERS) {
      module.configure(
          runner,
          configuration -> {
            List<Xpp3Dom> properties = Xml.children(configuration, "systemPropertyVariables");
            properties.add(Xml.leaf("contracts.enabled", "false"));
            Xml.setChildren(configuration, "systemPropertyVariables", properties);
          });
    }
  }

  private static void checkOption(Subproject module, String option, String... values)
      throws MavenExecutionException {
    String given = module.option(option);
    if (given != null && Stream.of(values).noneMatch(value -> module.optionIs(option, value))) {
      throw new MavenExecutionException(
          "Bad value \""
              + given
              + "\" for the option "
              + option
              + " of contracts-maven-plugin. Use one of: "
              + String.join(", ", values)
              + ".",
          module.project().getFile());
    }
  }
}
