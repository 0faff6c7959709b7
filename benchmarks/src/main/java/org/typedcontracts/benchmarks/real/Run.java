package org.typedcontracts.benchmarks.real;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the driver found in one JVM.
 *
 * @param times by the name of the measure, which includes its unit
 * @param results the outcome of each test, or the hash of each output, by its name
 * @param deviants the classes that have failed a clause of contracts-jdk
 */
record Run(Map<String, Double> times, Map<String, String> results, Set<String> deviants) {
  private static final Pattern DEVIANT = Pattern.compile("contracts\\.level\\.(\\S+)=off");

  private static final List<String> JVM_OPTIONS =
      List.of(
          // A small machine would otherwise get another collector, and a heap that has to grow.
          "-XX:+UseG1GC",
          "-Xms1g",
          "-Xmx1g",
          // EasyMock defines its classes through ClassLoader's protected methods.
          "--add-opens=java.base/java.lang=ALL-UNNAMED");

  /** Runs the driver in a new JVM, and fails unless checking was on or off as the variant says. */
  static Run of(Library library, Variant variant, List<Path> classPath, Path folder)
      throws IOException, InterruptedException {
    Path findings = Files.createDirectories(folder).resolve("findings.tsv");
    Files.deleteIfExists(findings);
    Command command =
        Command.jdk(Files.createDirectories(folder.resolveSibling("work")), "java")
            .withAll(JVM_OPTIONS)
            .withAll(variant.jvmOptions(library, Maven.fromSystemProperties()))
            .with("-cp", Folders.classPath(classPath), library.driver(), findings);
    Files.writeString(folder.resolve("command.txt"), command.shellLine());
    command.run(folder.resolve("run.log"));
    Run run = new Run(new LinkedHashMap<>(), new LinkedHashMap<>(), new TreeSet<>());
    String log = Files.readString(folder.resolve("run.log"), StandardCharsets.ISO_8859_1);
    DEVIANT.matcher(log).results().forEach(each -> run.deviants.add(each.group(1)));
    String thrown = "";
    for (String line : Files.readAllLines(findings)) {
      String[] columns = line.split("\t", 3);
      switch (columns[0]) {
        case "time" -> run.times.put(columns[1], Double.valueOf(columns[2]));
        case "result" -> run.results.put(columns[1], columns[2]);
        case "probe" -> thrown = columns[2];
        default -> throw new IOException("Unknown line in " + findings + ": " + line);
      }
    }
    if (!thrown.equals(variant.thrownByProbe())) {
      throw new Command.FailedException(
          "In %s/%s a broken invariant should throw %s, but threw %s."
              .formatted(library.name(), variant.label(), variant.thrownByProbe(), thrown));
    }
    if (run.deviants.remove("driver.Findings$Deaf") != variant.hasJdkContracts()) {
      throw new Command.FailedException(
          "In %s/%s contracts-jdk is not on or off as it should be."
              .formatted(library.name(), variant.label()));
    }
    return run;
  }

  /** The names of the results that the other run lacks, adds, or has with another outcome. */
  List<String> differencesFrom(Run other) {
    return Stream.concat(results.keySet().stream(), other.results.keySet().stream())
        .distinct()
        .filter(name -> !Objects.equals(results.get(name), other.results.get(name)))
        .toList();
  }
}
