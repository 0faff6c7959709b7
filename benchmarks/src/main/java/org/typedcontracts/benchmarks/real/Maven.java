package org.typedcontracts.benchmarks.real;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The Maven that started the benchmark, which also builds the libraries.
 *
 * @param repository the local repository, where those builds find our plugin and our jars
 * @param version the version of Typed Contracts that is measured
 */
record Maven(Path home, Path repository, boolean offline, String version) {
  private static final String DEPENDENCY_PLUGIN =
      "org.apache.maven.plugins:maven-dependency-plugin:3.11.0";

  /** The modules whose jars take part in a library's build or in its run. */
  private static final List<String> MODULES =
      List.of(
          "contracts-core",
          "contracts-aspects",
          "contracts-processor",
          "contracts-linker",
          "contracts-agent",
          "contracts-jdk",
          "contracts-maven-plugin");

  static Maven fromSystemProperties() {
    return new Maven(
        Path.of(property("real.maven")),
        Path.of(property("real.repository")),
        Boolean.getBoolean("real.offline"),
        property("real.version"));
  }

  /** Copies the jars into the folder. */
  void fetch(List<Artifact> jars, Path folder) throws IOException, InterruptedException {
    run(
        folder,
        Pom.plain(jars),
        DEPENDENCY_PLUGIN + ":copy-dependencies",
        "-DoutputDirectory=" + folder);
  }

  /** Compiles the project, and writes the class path of its dependencies into a file. */
  void compile(Path project, String pom, Path classPathFile)
      throws IOException, InterruptedException {
    run(
        project,
        pom,
        "process-classes",
        DEPENDENCY_PLUGIN + ":build-classpath",
        "-Dmdep.outputFile=" + classPathFile);
  }

  Path installedJar(String module) {
    String name = module + "-" + version + ".jar";
    return repository.resolve(Path.of("org", "typedcontracts", module, version, name));
  }

  /** Fails if this checkout has built other jars, since the figures would be of older code. */
  List<String> hashesOfInstalledJars() throws IOException {
    List<String> hashes = new ArrayList<>();
    for (String module : MODULES) {
      Path installed = installedJar(module);
      String name = installed.getFileName().toString();
      Path built = Path.of("..", module, "target", name);
      String hash = Files.exists(installed) ? Fingerprint.ofJar(installed) : "";
      if (hash.isEmpty() || (Files.exists(built) && !Fingerprint.ofJar(built).equals(hash))) {
        throw new IOException(
            "The local repository does not have this checkout's "
                + name
                + ". Run the benchmark with install in place of package.");
      }
      hashes.add(hash);
    }
    return hashes;
  }

  private void run(Path project, String pom, String... arguments)
      throws IOException, InterruptedException {
    Files.writeString(project.resolve("pom.xml"), pom);
    String launcher = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    new Command(project, List.of(home.resolve("bin").resolve(launcher).toString()))
        .with("--batch-mode", "-Dmaven.repo.local=" + repository)
        .withAll(offline ? List.of("--offline") : List.of())
        .withAll(List.of(arguments))
        .run(project.resolve("build.log"));
  }

  private static String property(String name) {
    return Objects.requireNonNull(
        System.getProperty(name), name + " is not set. Start the benchmark with -Pbenchmark.");
  }
}
