package org.typedcontracts.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.typedcontracts.linker.Linker;

/** Puts the checks into the classes, where the weaver has put its advice into their copies. */
@Mojo(name = "link", threadSafe = true)
public final class LinkMojo extends Step {
  /** For Maven. */
  public LinkMojo() {}

  @Override
  void run() throws IOException {
    try (ClassPath classPath = new ClassPath(code.notedClassPath(project))) {
      Linker linker = classPath.newLinker();
      getLog().info("Linked the checks into " + code.workspace(project).link(linker) + " classes");
      linker.report(getLog()::info, getLog()::warn);
    }
  }
}
