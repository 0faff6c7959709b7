package org.typedcontracts.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Checks the project's dependencies, and tells the compiler where the processor is. */
@Mojo(name = "prepare", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public class PrepareMojo extends Step {
  /** The processor writes this whenever it runs. */
  static final String MARKER = "META-INF/typed-contracts/processed";

  /** For Maven. */
  public PrepareMojo() {}

  @Override
  final void run()
      throws IOException,
          MojoFailureException,
          DependencyResolutionRequiredException,
          ArtifactResolutionException {
    String processor = resolve("contracts-processor").toString();
    List<String> searched = new ArrayList<>(code.classPath(project));
    searched.add(processor);
    project.getProperties().setProperty(code.processorPathProperty(), processor);
    project
        .getProperties()
        .setProperty(code.searchPathProperty(), String.join(File.pathSeparator, searched));
    if (!hasSources() || !new Dependencies(project).check(code)) {
      return;
    }
    code.noteClassPath(project);
    // The compiler does not notice that it has gained a processor.
    if (!Files.exists(code.classes(project).resolve(MARKER))) {
      code.workspace(project).outdate();
    }
    if (code == Code.TEST) {
      new Dependencies(project).silentTests().ifPresent(getLog()::warn);
    }
  }

  private boolean hasSources() throws IOException {
    for (String root : code.sourceRoots(project)) {
      if (Files.isDirectory(Path.of(root))) {
        try (Stream<Path> files = Files.walk(Path.of(root))) {
          if (files.anyMatch(Files::isRegularFile)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
