package org.typedcontracts.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** As {@code prepare}, with the dependencies of the tests. */
@Mojo(
    name = "prepare-tests",
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class PrepareTestsMojo extends PrepareMojo {
  /** For Maven. */
  public PrepareTestsMojo() {}
}
