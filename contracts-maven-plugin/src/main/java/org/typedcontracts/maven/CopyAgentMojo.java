package org.typedcontracts.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Puts the agent at {@code target/contracts-agent.jar}. */
@Mojo(name = "copy-agent", threadSafe = true)
public final class CopyAgentMojo extends Step {
  /** For Maven. */
  public CopyAgentMojo() {}

  @Override
  void run() throws IOException, ArtifactResolutionException {
    AgentSetUp.copy(resolve("contracts-agent"), project);
  }
}
