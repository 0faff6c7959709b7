package org.typedcontracts.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;

/** Puts the checks into the classes, where the weaver has put its advice into their copies. */
@Mojo(name = "link", threadSafe = true)
public final class LinkMojo extends Step {
  /** For Maven. */
  public LinkMojo() {}

  @Override
  void run() throws IOException {
    getLog().info("Linked the checks into " + code.workspace(project).link() + " classes");
  }
}
