package org.typedcontracts.maven;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugins.annotations.Mojo;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Copies the classes for the weaver. */
@Mojo(name = "stage", threadSafe = true)
public final class StageMojo extends Step {
  /** For Maven. */
  public StageMojo() {}

  @Override
  void run() throws IOException, ArtifactResolutionException {
    List<String> classPath = code.notedClassPath(project);
    Set<String> outside = OutsideIndexes.pointcutsIn(classPath);
    // The main classes must not be woven for what only the tests have, since they go into the jar.
    if (code == Code.TEST
        && !OutsideIndexes.pointcutsIn(Code.MAIN.notedClassPath(project)).containsAll(outside)) {
      AgentSetUp.copy(resolve("contracts-agent"), project);
      AgentSetUp.useInTests(project);
      getLog().info("The tests get the agent, for the @ContractsFor types that only they see");
    }
    boolean any = !classPath.isEmpty() && code.workspace(project).stage(outside, getLog()::info);
    project.getProperties().setProperty(code.nothingToWeaveProperty(), String.valueOf(!any));
  }
}
