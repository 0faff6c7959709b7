package org.typedcontracts.maven;

import java.io.IOException;
import java.nio.file.Files;
import org.apache.maven.plugins.annotations.Mojo;
import org.typedcontracts.maven.classes.Workspace;
import org.typedcontracts.maven.project.Code;
import org.typedcontracts.maven.setup.AgentSetUp;

/** Takes the checks of the last build out of the classes. */
@Mojo(name = "restore", threadSafe = true)
public final class RestoreMojo extends Step {
  /** For Maven. */
  public RestoreMojo() {}

  @Override
  void run() throws IOException {
    code.workspace(project).restore();
    if (code == Code.TEST) {
      AgentSetUp.useInTestsIfNoted(module());
    }
    if (module().optionIs("skip", "true")) {
      // So that the next build with contracts compiles again what this one compiles without.
      Files.deleteIfExists(code.classes(project).resolve(Workspace.MARKER));
    }
  }
}
