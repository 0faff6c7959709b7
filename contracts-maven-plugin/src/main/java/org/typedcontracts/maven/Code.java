package org.typedcontracts.maven;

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

/** The two sets of classes that a project compiles. */
public enum Code {
  MAIN("compile", "compile"),
  TEST("test-compile", "testCompile");

  /** The phase that compiles them. */
  final String phase;

  final String compilerGoal;

  Code(String phase, String compilerGoal) {
    this.phase = phase;
    this.compilerGoal = compilerGoal;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The property that {@link PrepareMojo} sets to our processor, with the class path after it. */
  String searchPathProperty() {
    return "typed-contracts." + id() + ".processors";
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

  /** The class files, but for those that were copied there as resources. */
  List<Path> compiledFiles(MavenProject project) throws IOException {
    return Workspace.classFiles(classes(project)).stream()
        .filter(file -> !isResource(project, file))
        .toList();
  }

  /** Whether a class file holds compiled clauses. */
  static boolean isGenerated(Path file) {
    return file.getFileName().toString().contains("$$Contracts");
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

  List<String> classPath(MavenProject project) throws DependencyResolutionRequiredException {
    return this == MAIN
        ? project.getCompileClasspathElements()
        : project.getTestClasspathElements();
  }

  /** Keeps the class path for later goals, and marks these classes as ones to weave. */
  void noteClassPath(MavenProject project, ClassPath.Entries entries) {
    project.setContextValue(Subproject.SELF + ":" + id(), entries);
  }

  /** Null if these classes are not to be woven. */
  ClassPath.@Nullable Entries notedClassPath(MavenProject project) {
    return (ClassPath.Entries) project.getContextValue(Subproject.SELF + ":" + id());
  }

  Workspace workspace(MavenProject project) {
    return new Workspace(
        classes(project), Path.of(project.getBuild().getDirectory(), "contracts", id()));
  }
}
