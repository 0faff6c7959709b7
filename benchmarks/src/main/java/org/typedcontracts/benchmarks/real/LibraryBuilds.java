package org.typedcontracts.benchmarks.real;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.typedcontracts.benchmarks.real.Marker.Marked;

/** Builds the variants of one library, each in a folder of its own that later runs use again. */
final class LibraryBuilds {
  /** A variant that is ready to run, and how many types and clauses were marked in it. */
  record Built(List<Path> classPath, int types, int clauses) {}

  private final Library library;
  private final Path root;
  private final Maven maven;
  private final List<Path> dependencies;
  private final SortedMap<String, String> published;

  /** Fetches the library's jars, unless they are there. */
  LibraryBuilds(Library library, Path root, Maven maven) throws IOException, InterruptedException {
    this.library = library;
    this.root = root;
    this.maven = maven;
    Path jars = root.resolve("jars");
    List<Artifact> all = new ArrayList<>(library.dependencies());
    all.add(library.sources());
    Fingerprint.buildIfChanged(jars, all, () -> maven.fetch(all, jars));
    dependencies =
        library.dependencies().stream().map(jar -> jars.resolve(jar.fileName())).toList();
    published = readSources(jars.resolve(library.sources().fileName()));
  }

  Built build(Variant variant) throws IOException, InterruptedException {
    if (variant.hasJdkContracts()) {
      Built built = build(variant.built());
      // The build of every type has our run-time jars on its class path, after its own classes.
      List<Path> withOurs = build(Variant.EVERY).classPath();
      List<Path> classPath = new ArrayList<>(withOurs);
      classPath.set(0, built.classPath().get(0));
      classPath.add(maven.installedJar("contracts-jdk"));
      return new Built(classPath, built.types(), built.clauses());
    }
    if (variant.built() != variant) {
      return build(variant.built());
    }
    Marked marked = Marker.mark(published, library.clauses(), variant);
    Path project = root.resolve(variant.label());
    Path classes = project.resolve("target").resolve("classes");
    List<Path> classPath = new ArrayList<>(List.of(classes));
    classPath.addAll(
        switch (variant) {
          case UNWOVEN, JDK ->
              withMaven(project, marked, Pom.plain(library.dependencies()), List.of());
          case CLAUSES, EVERY, OFF, EVERY_JDK ->
              withMaven(
                  project,
                  marked,
                  Pom.withContracts(library.dependencies(), maven.version()),
                  maven.hashesOfInstalledJars());
          case COFOJA -> withCofoja(project, marked, classes);
        });
    return new Built(classPath, marked.types(), marked.clauses());
  }

  /** Compiles the driver once for all variants. Like the library's tests, it is not woven. */
  Path driver(Built unwoven) throws IOException, InterruptedException {
    List<Path> files = new ArrayList<>();
    for (String folder : library.driverFolders()) {
      files.addAll(Folders.files(Path.of("src", "real", folder).toAbsolutePath(), ".java"));
    }
    List<Object> inputs = new ArrayList<>(List.of(library.sources(), library.dependencies()));
    for (Path file : files) {
      inputs.add(Files.readString(file));
    }
    Path classes = root.resolve("driver");
    // The first string concatenation by invokedynamic would warm up the JDK's method handles, which
    // is part of what a checker's first call costs.
    Command javac =
        Command.jdk(classes, "javac")
            .with("-proc:none", "-XDstringConcat=inline", "-encoding", "UTF-8", "-d", classes)
            .with("-cp", Folders.classPath(unwoven.classPath()))
            .withAll(files);
    Fingerprint.buildIfChanged(classes, inputs, () -> javac.run(classes.resolve("build.log")));
    return classes;
  }

  /** Returns the jars that the build needs at run time. */
  private List<Path> withMaven(Path project, Marked marked, String pom, List<String> jarHashes)
      throws IOException, InterruptedException {
    Path classPathFile = project.resolve("dependencies.txt");
    Fingerprint.buildIfChanged(
        project,
        List.of(marked.sources(), pom, jarHashes, maven.repository()),
        () -> {
          writeSources(project, marked);
          maven.compile(project, pom, classPathFile);
        });
    return Stream.of(Files.readString(classPathFile).split(File.pathSeparator, -1))
        .map(Path::of)
        .toList();
  }

  /** Returns the jars that the build needs at run time. */
  private List<Path> withCofoja(Path project, Marked marked, Path classes)
      throws IOException, InterruptedException {
    List<Path> jars =
        Stream.concat(dependencies.stream(), Stream.of(CofojaCompiler.jar())).toList();
    // A failure is kept like a build, since the same inputs would only fail again.
    Path failure = project.resolve("failure.txt");
    Fingerprint.buildIfChanged(
        project,
        List.of(marked.sources(), jars),
        () -> {
          try {
            CofojaCompiler.compile(project, writeSources(project, marked), dependencies, classes);
          } catch (Command.FailedException e) {
            Files.writeString(failure, String.valueOf(e.getMessage()));
          }
        });
    if (Files.exists(failure)) {
      throw new Command.FailedException(Files.readString(failure));
    }
    return jars;
  }

  private Path writeSources(Path project, Marked marked) throws IOException {
    System.out.println("Building " + library.name() + "/" + project.getFileName());
    Path sources = project.resolve(Path.of("src", "main", "java"));
    Folders.write(sources, marked.sources());
    return sources;
  }

  /** Leaves out a module descriptor, since the library runs on the class path. */
  private static SortedMap<String, String> readSources(Path jar) throws IOException {
    SortedMap<String, String> sources = new TreeMap<>();
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Path top = zip.getPath("/");
      for (Path file : Folders.files(top, ".java")) {
        if (!file.endsWith("module-info.java")) {
          sources.put(top.relativize(file).toString(), Files.readString(file));
        }
      }
    }
    return sources;
  }
}
