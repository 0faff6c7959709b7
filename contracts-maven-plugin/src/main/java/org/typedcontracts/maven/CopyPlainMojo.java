package org.typedcontracts.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.typedcontracts.maven.setup.AnalyserSetUp;

/** Copies the classes as they would be without contracts, for a tool that judges bytecode. */
@Mojo(name = "copy-plain", threadSafe = true)
public final class CopyPlainMojo extends Step {
  /** For Maven. */
  public CopyPlainMojo() {}

  @Override
  void run() throws IOException {
    code.workspace(project).copyPlain();
    AnalyserSetUp.usePlainClassesIfCopied(module(), code);
  }
}
