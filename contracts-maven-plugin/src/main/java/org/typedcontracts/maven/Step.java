package org.typedcontracts.maven;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.typedcontracts.linker.LinkException;
import org.typedcontracts.maven.project.Code;
import org.typedcontracts.maven.project.Subproject;
import org.typedcontracts.maven.project.Versions;

/** A goal that {@link org.typedcontracts.maven.setup.SetUp} adds to the build. */
@SuppressWarnings("NullAway.Init") // Maven fills in the fields.
public abstract class Step extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  /** Whether this is for the main classes or the tests. */
  @Parameter(required = true)
  Code code;

  /** Leaves out the processor and all weaving. */
  @Parameter(property = "contracts.skip", defaultValue = "false")
  String skip;

  /** {@code compile-time}, or {@code load-time} for the agent. */
  @Parameter(property = "contracts.weaving", defaultValue = "compile-time")
  String weaving;

  @Parameter(defaultValue = "${session}", readonly = true)
  private MavenSession session;

  @SuppressWarnings("deprecation") // Maven 3.8.7 cannot read @Inject in classes for Java 17.
  @Component
  private RepositorySystem repositories;

  Step() {}

  abstract void run()
      throws IOException,
          MojoFailureException,
          DependencyResolutionRequiredException,
          ArtifactResolutionException,
          InterruptedException;

  final Subproject module() {
    return new Subproject(session, project);
  }

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      run();
    } catch (LinkException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("The build was interrupted.", e);
    } catch (IOException | DependencyResolutionRequiredException | ArtifactResolutionException e) {
      throw new MojoExecutionException(e.toString(), e);
    }
  }

  /** One of the library's jars, in this plugin's version. */
  final Path resolve(String artifact) throws ArtifactResolutionException {
    ArtifactRequest request =
        new ArtifactRequest(
            new DefaultArtifact(Versions.GROUP, artifact, "jar", Versions.CONTRACTS),
            project.getRemotePluginRepositories(),
            null);
    return repositories
        .resolveArtifact(session.getRepositorySession(), request)
        .getArtifact()
        .getFile()
        .toPath();
  }
}
