package org.typedcontracts.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;

/** Copies the classes for the weaver. */
@Mojo(name = "stage", threadSafe = true)
public final class StageMojo extends Step {
  /** For Maven. */
  public StageMojo() {}

  @Override
  void run() throws IOException {
    boolean any =
        project.getContextValue(PrepareMojo.hasAspectsKey(code)) != null
            && code.workspace(project).stage(getLog()::info);
    project.getProperties().setProperty(code.nothingToWeaveProperty(), String.valueOf(!any));
  }
}
