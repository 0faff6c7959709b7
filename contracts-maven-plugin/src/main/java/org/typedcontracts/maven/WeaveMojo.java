package org.typedcontracts.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.typedcontracts.linker.OutsideLists;
import org.typedcontracts.maven.classes.ClassBytes;
import org.typedcontracts.maven.classes.ClassPath;
import org.typedcontracts.maven.classes.FolderWeaving;
import org.typedcontracts.maven.classes.UnwovenLibraries;
import org.typedcontracts.maven.classes.Workspace;
import org.typedcontracts.maven.project.Code;
import org.typedcontracts.maven.project.Dependencies;
import org.typedcontracts.maven.setup.AgentSetUp;

/** Puts the checks into the classes. */
@Mojo(name = "weave", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public final class WeaveMojo extends Step {
  /** For Maven. */
  public WeaveMojo() {}

  @Override
  void run() throws IOException, MojoFailureException, ArtifactResolutionException {
    ClassPath.Entries entries = code.notedClassPath(project);
    List<Path> files = code.compiledFiles(project);
    if (entries == null || files.isEmpty()) {
      return;
    }
    try (ClassPath classPath = new ClassPath(entries)) {
      Workspace workspace = code.workspace(project);
      FolderWeaving folder = new FolderWeaving(workspace, classPath, getLog());
      Map<Path, byte[]> changes = folder.changesTo(files);
      if (code == Code.MAIN && !changes.isEmpty()) {
        checkWhatTheJarNeeds(changes.values());
      }
      workspace.apply(changes);
      workspace.apply(folder.changesToModule(files));
      getLog().info("Linked the checks into " + changes.size() + " classes");
      List<Path> unwoven = UnwovenLibraries.among(entries.paths());
      unwoven.remove(code.classes(project));
      if (code == Code.MAIN) {
        unwoven.forEach(this::warnOfUnwovenLibrary);
      } else if (!unwoven.isEmpty()) {
        giveTestsTheAgent("the contracts in " + unwoven.get(0) + ", which is not woven");
      } else if (!mainOutsidePointcuts().containsAll(OutsideLists.pointcuts(classPath))) {
        // The main classes go into the jar, so they must not be woven for what only the tests have.
        giveTestsTheAgent("the @ContractsFor types that only they see");
      }
    }
  }

  private void checkWhatTheJarNeeds(Collection<byte[]> checked) throws MojoFailureException {
    if (module().option("weaving") != null) {
      return;
    }
    new Dependencies(project).checkThatTheCoreIsPassedOn(getLog());
    int release = checked.stream().mapToInt(ClassBytes::release).min().orElseThrow();
    if (release < 17) {
      getLog()
          .warn(
              "These classes are compiled for Java "
                  + release
                  + ", but with their checks they run only on Java 17 or newer. "
                  + Dependencies.CHOICES);
    }
  }

  private void warnOfUnwovenLibrary(Path library) {
    getLog()
        .warn(
            library
                + " has contracts but is not woven. Your calls of its instance methods are checked. Its constructors, static methods and own calls are checked only under the agent, which the tests get.");
  }

  private Set<String> mainOutsidePointcuts() throws IOException {
    ClassPath.Entries entries = Code.MAIN.notedClassPath(project);
    if (entries == null) {
      return Set.of();
    }
    try (ClassPath main = new ClassPath(entries)) {
      return OutsideLists.pointcuts(main);
    }
  }

  private void giveTestsTheAgent(String reason) throws IOException, ArtifactResolutionException {
    AgentSetUp.copy(resolve("contracts-agent"), project);
    AgentSetUp.useInTestsFromNowOn(module());
    getLog().info("The tests get the agent, for " + reason);
    AgentSetUp.warnOfTestsInMavensJvm(module(), getLog());
  }
}
