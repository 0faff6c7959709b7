package org.typedcontracts.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.maven.plugins.annotations.Mojo;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Puts the agent at {@code target/contracts-agent.jar}. */
@Mojo(name = "copy-agent", threadSafe = true)
public final class CopyAgentMojo extends Step {
  /** For Maven. */
  public CopyAgentMojo() {}

  @Override
  void run() throws IOException, ArtifactResolutionException {
    Path agent = resolve("contracts-agent");
    Path copy = AgentSetUp.jarOf(project);
    // A running application may be reading the copy.
    if (!Files.exists(copy) || Files.mismatch(agent, copy) >= 0) {
      Files.createDirectories(copy.getParent());
      Files.copy(agent, copy, StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
