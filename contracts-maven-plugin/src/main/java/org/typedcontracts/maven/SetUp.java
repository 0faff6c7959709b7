package org.typedcontracts.maven;

import java.util.Locale;
import java.util.Objects;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Adds the processor and the weaving to each project that lists this plugin as an extension. */
public final class SetUp extends AbstractMavenLifecycleParticipant {
  /** Within a phase: before and after all that the user has there. */
  static final int FIRST = -1000;

  static final int LAST = 1000;

  /** For Maven. */
  public SetUp() {}

  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    AuditMojo.prepare(session);
    for (MavenProject project : session.getProjects()) {
      Subproject module = new Subproject(session, project);
      // Maven calls this once for each copy of the plugin, with all projects each time.
      Plugin self = module.plugin(Subproject.SELF);
      if (self != null
          && Versions.CONTRACTS.equals(self.getVersion())
          && module.plugin(CompilerSetUp.KEY) != null
          && !project.getPackaging().equals("pom")
          && project.getContextValue(Subproject.SELF) == null) {
        project.setContextValue(Subproject.SELF, true);
        setUp(module, self);
      }
    }
  }

  private static void setUp(Subproject module, Plugin self) throws MavenExecutionException {
    boolean skip = choice(module, "skip", "false", "true") > 0;
    boolean atLoadTime = choice(module, "weaving", "compile-time", "load-time") > 0;
    for (Code code : Code.values()) {
      // Also when skipping, since an earlier build may have left its checks in the classes.
      PluginExecution restore = execution("restore", code, FIRST);
      Xml.child(Xml.toChange(restore), "skip").setValue(String.valueOf(skip));
      self.addExecution(restore);
      if (!skip) {
        self.addExecution(
            execution(code == Code.MAIN ? "prepare" : "prepare-tests", code, FIRST + 1));
      }
      if (!skip && !atLoadTime) {
        self.addExecution(execution("stage", code, LAST));
        self.addExecution(execution("link", code, LAST + 2));
      }
    }
    CompilerSetUp.apply(module, !skip);
    if (skip) {
      // Or the tests would be told, and Spring would refuse, that nothing is woven.
      for (Xpp3Dom configuration : module.testRunners()) {
        Xml.child(Xml.child(configuration, "systemPropertyVariables"), "contracts.enabled")
            .setValue("false");
      }
    } else if (atLoadTime) {
      self.addExecution(execution("copy-agent", Code.MAIN, LAST));
      AgentSetUp.apply(module);
    } else {
      WeaverSetUp.apply(module, LAST + 1);
      AgentSetUp.prepareTests(module);
    }
    self.flushExecutionMap();
  }

  private static PluginExecution execution(String goal, Code code, int priority) {
    PluginExecution execution = new PluginExecution();
    execution.setId(goal + "-" + code.id());
    execution.addGoal(goal);
    execution.setPhase(code.phase);
    execution.setPriority(priority);
    execution.setConfiguration(Xml.node("configuration", Xml.leaf("code", code.name())));
    return execution;
  }

  /** The index of an option's value; the first is the default, and a bare {@code -D} is true. */
  private static int choice(Subproject module, String option, String... values)
      throws MavenExecutionException {
    String given = Objects.requireNonNullElse(module.option(option), values[0]);
    for (int i = 0; i < values.length; i++) {
      if (letters(values[i]).equals(letters(given))) {
        return i;
      }
    }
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

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
  }
}
