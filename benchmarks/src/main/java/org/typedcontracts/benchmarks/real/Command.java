package org.typedcontracts.benchmarks.real;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A program with its arguments, and the folder that it runs in. */
record Command(Path folder, List<String> words) {
  private static final int TIMEOUT_MINUTES = 20;

  /** The program ended with an error, or did not end. */
  static final class FailedException extends IOException {
    private static final long serialVersionUID = 1;

    FailedException(String message) {
      super(message);
    }
  }

  /** Starts a command for a tool of the running JDK, such as {@code java} or {@code javac}. */
  static Command jdk(Path folder, String tool) {
    return new Command(
        folder, List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()));
  }

  Command with(Object... arguments) {
    return withAll(List.of(arguments));
  }

  Command withAll(List<?> arguments) {
    List<String> longer = new ArrayList<>(words);
    arguments.forEach(argument -> longer.add(argument.toString()));
    return new Command(folder, longer);
  }

  void run(Path log) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // Maven takes its JDK from here, and all variants must have the same compiler.
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    try {
      if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
        throw new FailedException("A program did not end in time. Its output is in " + log);
      }
    } finally {
      process.destroyForcibly();
    }
    if (process.exitValue() != 0) {
      throw new FailedException(firstError(log) + " (the whole output is in " + log + ")");
    }
  }

  /** The line that repeats this command in a POSIX shell. */
  String shellLine() {
    return words.stream()
        .map(Command::quote)
        .collect(Collectors.joining(" ", "cd " + quote(folder.toString()) + " && ", "\n"));
  }

  private static String quote(String word) {
    return word.matches("[\\w./:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String firstError(Path log) throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> line.matches(".*(error:|\\[ERROR]|Exception in thread|Error:).*"))
        .findFirst()
        .orElse("A program failed");
  }
}
