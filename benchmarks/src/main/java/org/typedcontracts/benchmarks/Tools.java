package org.typedcontracts.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs compilers and weavers in JVMs of their own. */
final class Tools {
  static final String CLASS_PATH = System.getProperty("java.class.path");
  static final String JAVAC = "com.sun.tools.javac.Main";
  static final String AJC = "org.aspectj.tools.ajc.Main";

  private Tools() {}

  /** Runs {@code java} with these arguments, and returns what it prints. */
  static String java(List<String> arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                CLASS_PATH));
    command.addAll(arguments);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("A tool failed:\n" + output);
    }
    return output;
  }

  /** The arguments that compile a directory with our processor. */
  static List<String> compile(Path sources, Path classes) throws IOException {
    return concat(
        List.of(
            JAVAC,
            "-cp",
            CLASS_PATH,
            "-processor",
            "org.typedcontracts.processor.ContractProcessor",
            "-d",
            classes.toString()),
        files(sources, ".java"));
  }

  /** The arguments that weave a directory. */
  static List<String> weave(Path classes, Path woven) {
    String aspects =
        Stream.of(CLASS_PATH.split(File.pathSeparator, -1))
            .filter(entry -> entry.contains("contracts-aspects"))
            .findFirst()
            .orElseThrow();
    return List.of(
        AJC,
        "-17",
        "-cp",
        CLASS_PATH,
        "-aspectpath",
        aspects,
        "-inpath",
        classes.toString(),
        "-d",
        woven.toString());
  }

  /** The arguments that link a directory. */
  static List<String> link(Path woven) {
    return List.of("org.typedcontracts.linker.Main", woven.toString());
  }

  static List<String> files(Path directory, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files.map(Path::toString).filter(name -> name.endsWith(suffix)).sorted().toList();
    }
  }

  static Path write(Path directory, Map<String, String> sources) throws IOException {
    Files.createDirectories(directory);
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Files.writeString(directory.resolve(source.getKey() + ".java"), source.getValue());
    }
    return directory;
  }

  static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
