package org.typedcontracts.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A JVM to be started with some agents. */
record Jvm(String home, List<String> options) {
  static final String AGENT = "-javaagent:" + Jars.AGENT;

  record Run(int status, List<String> out, List<String> err) {
    /** What the application printed, given that it succeeded and nothing else said a word. */
    List<String> quietly() {
      assertThat(err).isEmpty();
      assertThat(status).isZero();
      return out;
    }
  }

  static Jvm with(String... options) {
    return new Jvm(System.getProperty("java.home"), List.of(options));
  }

  Jvm from(String otherHome) {
    return new Jvm(otherHome, options);
  }

  /** Runs a main class with these entries and the library on the class path. */
  Run run(List<Path> classPath, String... mainAndArguments) throws Exception {
    List<Path> entries = new ArrayList<>(classPath);
    entries.addAll(Jars.LIBRARY);
    List<String> arguments = new ArrayList<>(List.of("-cp", join(entries)));
    arguments.addAll(List.of(mainAndArguments));
    return launch(arguments.toArray(String[]::new));
  }

  Run launch(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Path.of(home, "bin", "java").toString()));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(options);
    command.addAll(List.of(arguments));
    Path work = Classes.directory();
    Path logs = Classes.directory();
    Process process =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectOutput(logs.resolve("out").toFile())
            .redirectError(logs.resolve("err").toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the JVM ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(work).as("no ajcore or other dump").isEmptyDirectory();
    return new Run(
        process.exitValue(),
        Files.readAllLines(logs.resolve("out")),
        Files.readAllLines(logs.resolve("err")));
  }

  static String join(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
