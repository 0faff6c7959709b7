package org.typedcontracts.maven;

import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Copies the classes for the weaver. */
@Mojo(name = "stage", threadSafe = true)
public final class StageMojo extends Step {
  /** For Maven. */
  public StageMojo() {}

  @Override
  void run() throws IOException, ArtifactResolutionException {
    List<String> entries = code.notedClassPath(project);
    try (ClassPath classPath = new ClassPath(entries);
        ClassPath main = new ClassPath(Code.MAIN.notedClassPath(project))) {
      // The main classes go into the jar, so they must not be woven for what only the tests have.
      if (code == Code.TEST && !main.outsidePointcuts().containsAll(classPath.outsidePointcuts())) {
        AgentSetUp.copy(resolve("contracts-agent"), project);
        AgentSetUp.useInTests(project);
        getLog().info("The tests get the agent, for the @ContractsFor types that only they see");
      }
      boolean any =
          !entries.isEmpty()
              && code.workspace(project)
                  .stage(classPath, file -> code.isResource(project, file), getLog());
      project.getProperties().setProperty(code.nothingToWeaveProperty(), String.valueOf(!any));
    }
  }
}
