package org.typedcontracts.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** The two sets of classes that a project compiles, and the folders in which each is woven. */
public enum Code {
  MAIN("compile", "compile", "sources"),
  TEST("test-compile", "testCompile", "testSources");

  /** The phase that compiles them, which is also the goal of aspectj-maven-plugin. */
  final String phase;

  final String compilerGoal;

  /** What aspectj-maven-plugin calls their sources. */
  final String sources;

  Code(String phase, String compilerGoal, String sources) {
    this.phase = phase;
    this.compilerGoal = compilerGoal;
    this.sources = sources;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The property that {@link PrepareMojo} sets to the processor path for these classes. */
  String processorPathProperty() {
    return "typed-contracts." + id() + ".processors";
  }

  /** The same with the class path in front, where javac would have looked for processors. */
  String searchPathProperty() {
    return processorPathProperty() + ".all";
  }

  /** The property that {@link StageMojo} sets to whether there is nothing to weave. */
  String nothingToWeaveProperty() {
    return "typed-contracts." + id() + ".idle";
  }

  Path classes(MavenProject project) {
    return Path.of(
        this == MAIN
            ? project.getBuild().getOutputDirectory()
            : project.getBuild().getTestOutputDirectory());
  }

  List<String> sourceRoots(MavenProject project) {
    return this == MAIN ? project.getCompileSourceRoots() : project.getTestCompileSourceRoots();
  }

  /** Whether a file among the classes was copied there, and not compiled. */
  boolean isResource(MavenProject project, Path file) {
    for (Resource resource : this == MAIN ? project.getResources() : project.getTestResources()) {
      Path copies =
          classes(project).resolve(Objects.requireNonNullElse(resource.getTargetPath(), ""));
      Path folder = Path.of(resource.getDirectory());
      // A class file beside its source is a leftover.
      if (file.startsWith(copies)
          && sourceRoots(project).stream().map(Path::of).noneMatch(folder::equals)
          && Files.exists(folder.resolve(copies.relativize(file)))) {
        return true;
      }
    }
    return false;
  }

  List<String> classPath(MavenProject project) throws DependencyResolutionRequiredException {
    return this == MAIN
        ? project.getCompileClasspathElements()
        : project.getTestClasspathElements();
  }

  /**
   * Keeps the class path for later goals, which are not told it, and marks these classes as ones to
   * weave.
   */
  void noteClassPath(MavenProject project) throws DependencyResolutionRequiredException {
    project.setContextValue(
        Subproject.SELF + ":" + id(), String.join(File.pathSeparator, classPath(project)));
  }

  /** Empty if these classes are not to be woven. */
  List<String> notedClassPath(MavenProject project) {
    return project.getContextValue(Subproject.SELF + ":" + id()) instanceof String path
        ? List.of(path.split(File.pathSeparator, -1))
        : List.of();
  }

  Workspace workspace(MavenProject project) {
    return new Workspace(
        classes(project), Path.of(project.getBuild().getDirectory(), "contracts", id()));
  }
}
