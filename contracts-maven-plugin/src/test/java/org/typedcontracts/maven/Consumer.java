package org.typedcontracts.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A user's project, built by the real Maven against the jars of this build. */
record Consumer(Path root, Path jdk) {
  static final Path PROJECTS = Path.of("src", "it");
  static final Path OWN_JDK = Path.of(System.getProperty("java.home"));

  /** A fresh copy of a project in {@code src/it}. */
  static Consumer of(String project, Path jdk) throws IOException {
    Path copies = Files.createDirectories(Path.of("target", "it"));
    Consumer copy =
        new Consumer(Files.createTempDirectory(copies, project + " ").toAbsolutePath(), jdk);
    copyAll(PROJECTS.resolve(project), copy.root);
    return copy;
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

  /** All that a program prints when it has only this jar. */
  String runs(String jar, String mainClass) throws IOException {
    Process process =
        new ProcessBuilder(jdk.resolve("bin/java").toString(), "-cp", jar, mainClass)
            .directory(root.toFile())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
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
    String script = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", script).toString(),
                "-B",
                "-ntp",
                "--settings=" + settings,
                "-Dmaven.repo.local="
                    + Path.of("..", "target", "it-repository").toAbsolutePath().normalize()));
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
