package org.typedcontracts.maven.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.maven.classes.ClassPath;
import org.typedcontracts.maven.classes.Workspace;

/** The two sets of classes that a project compiles. */
public enum Code {
  MAIN("compile", "compile"),
  TEST("test-compile", "testCompile");

  /** The phase that compiles them. */
  public final String phase;

  public final String compilerGoal;

  Code(String phase, String compilerGoal) {
    this.phase = phase;
    this.compilerGoal = compilerGoal;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The property that the goal {@code prepare} sets to our processor, with the class path after it.
   */
  public String searchPathProperty() {
    return "typed-contracts." + id() + ".processors";
  }

  public Path classes(MavenProject project) {
    return Path.of(
        this == MAIN
            ? project.getBuild().getOutputDirectory()
            : project.getBuild().getTestOutputDirectory());
  }

  public List<String> sourceRoots(MavenProject project) {
    return this == MAIN ? project.getCompileSourceRoots() : project.getTestCompileSourceRoots();
  }

  /** The class files, but for those that were copied there as resources. */
  public List<Path> compiledFiles(MavenProject project) throws IOException {
    return Workspace.classFiles(classes(project)).stream()
        .filter(file -> !isResource(project, file))
        .toList();
  }

  private boolean isResource(MavenProject project, Path file) {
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

  public List<String> classPath(MavenProject project) throws DependencyResolutionRequiredException {
    return this == MAIN
        ? project.getCompileClasspathElements()
        : project.getTestClasspathElements();
  }

  /** Keeps the class path for later goals, and marks these classes as ones to weave. */
  public void noteClassPath(MavenProject project, ClassPath.Entries entries) {
    project.setContextValue(Subproject.SELF + ":" + id(), entries);
  }

  /** Null if these classes are not to be woven. */
  public ClassPath.@Nullable Entries notedClassPath(MavenProject project) {
    return (ClassPath.Entries) project.getContextValue(Subproject.SELF + ":" + id());
  }

  public Workspace workspace(MavenProject project) {
    return new Workspace(
        classes(project), Path.of(project.getBuild().getDirectory(), "contracts", id()));
  }
}
