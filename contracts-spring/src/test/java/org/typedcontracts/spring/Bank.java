package org.typedcontracts.spring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A working copy of the sample, for one version of Boot and one JDK. */
record Bank(String boot, Path jdk, Path directory) {
  static final Path SAMPLE = Path.of("src", "it", "bank");

  private static final List<String> QUICK_JVM =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  /** Copies the sample afresh. */
  void checkOut() throws IOException {
    FileSystemUtils.deleteRecursively(directory);
    FileSystemUtils.copyRecursively(SAMPLE.resolve("src"), directory.resolve("src"));
    Files.writeString(
        directory.resolve("pom.xml"),
        Files.readString(SAMPLE.resolve("pom.xml"))
            .replaceFirst("(starter-parent</artifactId>\\s*<version>)[^<]+", "$1" + boot));
    String mainRepository = Path.of(System.getProperty("main.repository")).toUri().toString();
    Files.writeString(
        directory.resolve("settings.xml"),
        Files.readString(Path.of("..", "config", "invoker-settings.xml"))
            .replace("@localRepositoryUrl@", mainRepository));
  }

  /** Runs Maven against the repository that holds this build's jars. */
  Program maven(String log, String... arguments) throws IOException {
    String script = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    Path repository = Path.of("..", "target", "it-repository").toAbsolutePath().normalize();
    return start(
        log,
        List.of(
            Path.of(System.getProperty("maven.home"), "bin", script).toString(),
            "--batch-mode",
            "--no-transfer-progress",
            "--settings=settings.xml",
            "-Dmaven.repo.local=" + repository,
            "-Djava.version=" + release()),
        arguments);
  }

  Program java(String log, String... arguments) throws IOException {
    String java = jdk.resolve("bin").resolve("java").toString();
    return start(log, Stream.concat(Stream.of(java), QUICK_JVM.stream()).toList(), arguments);
  }

  private Program start(String log, List<String> program, String... arguments) throws IOException {
    List<String> words = new ArrayList<>(program);
    words.addAll(List.of(arguments));
    ProcessBuilder command = new ProcessBuilder(words).directory(directory.toFile());
    command.environment().keySet().removeIf(name -> name.startsWith("CONTRACTS_"));
    command.environment().put("JAVA_HOME", jdk.toString());
    command.environment().put("MAVEN_OPTS", String.join(" ", QUICK_JVM));
    command.environment().put("SERVER_PORT", "0");
    return Program.start(command, directory.resolve(log + ".log"));
  }

  private String release() throws IOException {
    return Files.readString(jdk.resolve("release"))
        .replaceFirst("(?s).*JAVA_VERSION=\"(\\d+).*", "$1");
  }

  @Override
  public String toString() {
    return directory.getFileName().toString();
  }
}
