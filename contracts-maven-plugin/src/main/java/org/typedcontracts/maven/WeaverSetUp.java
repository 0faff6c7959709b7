package org.typedcontracts.maven;

import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Runs aspectj-maven-plugin over the staged classes, apart from any use that the project has for
 * it.
 */
final class WeaverSetUp {
  private WeaverSetUp() {}

  static void apply(Subproject module, int priority) {
    Plugin ours = new Plugin();
    ours.setGroupId("org.codehaus.mojo");
    ours.setArtifactId("aspectj-maven-plugin");
    ours.setVersion(Versions.ASPECTJ_PLUGIN);
    Dependency tools = new Dependency();
    tools.setGroupId("org.aspectj");
    tools.setArtifactId("aspectjtools");
    tools.setVersion(Versions.ASPECTJ);
    ours.addDependency(tools);
    Plugin users = module.plugin(ours.getKey());
    for (Code code : Code.values()) {
      PluginExecution execution = new PluginExecution();
      execution.setId("weave-contracts-" + code.id());
      execution.setConfiguration(configuration(module, code));
      if (users != null) {
        // Each entry keeps its own version and weaver, but Maven looks for configuration in the
        // first.
        users.addExecution(execution.clone());
        users.flushExecutionMap();
      }
      execution.addGoal(code.phase);
      execution.setPhase(code.phase);
      execution.setPriority(priority);
      ours.addExecution(execution);
    }
    module.project().getBuild().addPlugin(ours);
    if (users == null) {
      module.project().getBuild().flushPluginMap();
    }
  }

  private static Xpp3Dom configuration(Subproject module, Code code) {
    Workspace workspace = code.workspace(module.project());
    return Xml.node(
        "configuration",
        Xml.leaf("skip", "${" + code.nothingToWeaveProperty() + "}"),
        Xml.leaf("complianceLevel", "17"),
        Xml.leaf("proc", "none"),
        Xml.leaf("forceAjcCompile", "true"),
        // Types of optional dependencies are missing as a matter of course.
        Xml.leaf("Xlint", "ignore"),
        Xml.leaf("XaddSerialVersionUID", "true"),
        Xml.node(code.sources),
        Xml.leaf("aspectDirectory", "none"),
        Xml.leaf("weaveWithAspectsInMainSourceFolder", "false"),
        Xml.leaf("testAspectDirectory", "none"),
        Xml.node("weaveDirectories", Xml.leaf("directory", workspace.staged().toString())),
        Xml.node(
            "additionalCompilerArgs",
            Xml.leaf("arg", "-outjar"),
            Xml.leaf("arg", workspace.woven().toString())),
        // That file holds absolute paths, and would go among the classes.
        Xml.leaf(
            "argumentFileName", workspace.classes().relativize(workspace.arguments()).toString()),
        Xml.node(
            "aspectLibraries",
            Xml.node(
                "aspectLibrary",
                Xml.leaf("groupId", Versions.GROUP),
                Xml.leaf("artifactId", "contracts-aspects"))));
  }
}
