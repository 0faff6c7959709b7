import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times the start of the Spring Boot sample with and without the agent. Run it from the project's
 * root, with the library installed: {@code java contracts-agent/src/build/StartUp.java [pairs
 * [--no-build]]}.
 */
final class StartUp {
  private static final Path SAMPLE = Path.of("contracts-spring", "src", "it", "bank");
  private static final Path WORK = Path.of("target", "start-up");
  private static final Path AGENT = WORK.resolve("bank/target/contracts-agent.jar");

  private StartUp() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int pairs = arguments.length == 0 ? 9 : Integer.parseInt(arguments[0]);
    if (!List.of(arguments).contains("--no-build")) {
      build();
    }
    // Not counted: it fills the file cache, and shows that the agent does weave the beans.
    secondsToStart(true);
    double[] plain = new double[pairs];
    double[] agent = new double[pairs];
    for (int i = 0; i < pairs; i++) {
      // Taking turns to go first cancels a drift in the machine's speed.
      for (boolean withAgent : List.of(i % 2 == 0, i % 2 != 0)) {
        (withAgent ? agent : plain)[i] = secondsToStart(withAgent);
      }
      System.out.printf(Locale.ROOT, "no agent %.2f s, agent %.2f s%n", plain[i], agent[i]);
    }
    System.out.printf(
        Locale.ROOT,
        "Medians on Java %s: no agent %.2f s, agent %.2f s, ratio %.2f%n",
        Runtime.version(),
        median(plain),
        median(agent),
        median(agent) / median(plain));
  }

  private static void build() throws IOException, InterruptedException {
    try (Stream<Path> files = Files.walk(SAMPLE)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = WORK.resolve("bank").resolve(SAMPLE.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.write(copy, Files.readAllBytes(file));
      }
    }
    String maven = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    ProcessBuilder build = new ProcessBuilder(maven, "-B", "-q", "-DskipTests", "package");
    if (build.directory(WORK.resolve("bank").toFile()).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("The build failed.");
    }
  }

  /** From the launch of the JVM to Boot's line that says the application has started. */
  private static double secondsToStart(boolean withAgent) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add(withAgent ? "-javaagent:" + AGENT : "-Dcontracts.on-unwoven=warn");
    command.addAll(List.of("-jar", WORK.resolve("bank/target/bank.jar").toString()));
    command.add("--server.port=0");
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    StringBuilder log = new StringBuilder();
    try (BufferedReader output = process.inputReader()) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.contains("Started BankApplication")) {
          return (System.nanoTime() - start) / 1e9;
        }
        log.append(line).append('\n');
      }
      throw new IllegalStateException("The sample did not start:\n" + log);
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
