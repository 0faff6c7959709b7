package org.typedcontracts.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.testng.SkipException;
import org.typedcontracts.maven.project.Versions;

/** A user's project, built by the real Maven against the jars of this build. */
record Consumer(Path root, Path jdk, Maven maven) {
  static final Path PROJECTS = Path.of("src", "it");
  static final Path OWN_JDK = Path.of(System.getProperty("java.home"));

  private static final Path REPOSITORY =
      Path.of("..", "target", "it-repository").toAbsolutePath().normalize();

  /** Skips the test if there is none. */
  static Path jdk25() {
    String home = System.getenv("JDK25_HOME");
    if (home == null) {
      throw new SkipException("JDK25_HOME is not set.");
    }
    return Path.of(home);
  }

  /** One of the library's jars or of its dependencies, from the consumers' repository. */
  private static Path jarOf(String group, String artifact, String version) {
    return REPOSITORY.resolve(
        Path.of(group.replace('.', '/'), artifact, version, artifact + "-" + version + ".jar"));
  }

  /** A fresh copy of a project in {@code src/it}. */
  static Consumer of(String project, Path jdk) throws IOException {
    Path copies = Files.createDirectories(Path.of("target", "it"));
    Consumer copy =
        new Consumer(
            Files.createTempDirectory(copies, project + " ").toAbsolutePath(), jdk, Maven.OWN);
    copyAll(PROJECTS.resolve(project), copy.root);
    // Maven would otherwise take this checkout for the project's root, and read its poms and flags.
    Files.createDirectory(copy.root.resolve(".mvn"));
    return copy;
  }

  Consumer builtBy(Maven other) {
    return new Consumer(root, jdk, other);
  }

  /** As an editor would: lays one of the project's folders over another. */
  void overlay(String from, String to) throws IOException {
    copyAll(root.resolve(from), root.resolve(to));
  }

  void edit(String file, String pattern, String replacement) throws IOException {
    String changed = read(file).replaceFirst(pattern, replacement);
    assertThat(changed).isNotEqualTo(read(file));
    Files.writeString(root.resolve(file), changed);
  }

  String read(String file) throws IOException {
    return Files.readString(root.resolve(file), StandardCharsets.ISO_8859_1);
  }

  /** The log of a build that must pass. */
  String passes(String arguments) throws IOException, InterruptedException {
    return maven(arguments, true);
  }

  /** The log of a build that must fail. */
  String fails(String arguments) throws IOException, InterruptedException {
    return maven(arguments, false);
  }

  /** All that a program prints, such as {@code java} or {@code jlink} of a JDK or an image. */
  String runs(Path home, String tool, String... arguments) throws IOException {
    List<String> words = new ArrayList<>(List.of(arguments));
    words.add(0, home.resolve("bin").resolve(tool).toString());
    Process process =
        new ProcessBuilder(words).directory(root.toFile()).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  /** A class path or module path of some entries, and all that the core needs at run time. */
  static String withTheCore(String... entries) {
    return Stream.concat(
            Stream.of(entries),
            Stream.of(
                    jarOf(Versions.GROUP, "contracts-core", Versions.CONTRACTS),
                    jarOf("org.slf4j", "slf4j-api", System.getProperty("slf4j.version")))
                .map(Path::toString))
        .collect(Collectors.joining(File.pathSeparator));
  }

  String release() throws IOException {
    return Files.readString(jdk.resolve("release"))
        .replaceFirst("(?s).*JAVA_VERSION=\"(\\d+).*", "$1");
  }

  private String maven(String arguments, boolean passes) throws IOException, InterruptedException {
    Path settings = Path.of("target", "settings.xml").toAbsolutePath();
    String mainRepository = Path.of(System.getProperty("main.repository")).toUri().toString();
    Files.writeString(
        settings,
        Files.readString(Path.of("..", "config", "invoker-settings.xml"))
            .replace("@localRepositoryUrl@", mainRepository));
    List<String> words = maven.command();
    words.addAll(
        List.of("-B", "-ntp", "--settings=" + settings, "-Dmaven.repo.local=" + REPOSITORY));
    words.addAll(List.of(arguments.split(" ")));
    ProcessBuilder command =
        new ProcessBuilder(words).directory(root.toFile()).redirectErrorStream(true);
    command.environment().keySet().removeIf(name -> name.startsWith("CONTRACTS_"));
    command.environment().put("JAVA_HOME", jdk.toString());
    command.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Process process = command.start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor() == 0).as("%s", log).isEqualTo(passes);
    return log;
  }

  private static void copyAll(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.write(copy, Files.readAllBytes(file));
      }
    }
  }
}
