package org.typedcontracts.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.typedcontracts.maven.classes.ClassBytes;
import org.typedcontracts.maven.project.Dependencies;
import org.typedcontracts.maven.setup.AgentSetUp;

/** Puts the agent at {@code target/contracts-agent.jar}, in a build that does not weave. */
@Mojo(
    name = "copy-agent",
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CopyAgentMojo extends Step {
  /** For Maven. */
  public CopyAgentMojo() {}

  @Override
  void run() throws IOException, ArtifactResolutionException {
    AgentSetUp.copy(resolve("contracts-agent"), project);
    if (new Dependencies(project).isCoreProvided()) {
      warnIfTheJarNeedsTheCore();
    }
  }

  private void warnIfTheJarNeedsTheCore() throws IOException {
    for (Path file : code.compiledFiles(project)) {
      if (!ClassBytes.isGenerated(file) && ClassBytes.usesTheApi(Files.readAllBytes(file))) {
        getLog()
            .warn(
                code.classes(project).relativize(file)
                    + " uses more of contracts-core than its annotations, and fails where that provided dependency is missing. Move such code to the tests, or use compile scope.");
      }
    }
  }
}
