package org.typedcontracts.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that a test has started, with its output in a file. */
record Program(Process process, Path log) implements AutoCloseable {
  /** Only ends a hang; a first build may have much to download. */
  private static final long PATIENCE_MINUTES = 15;

  static Program start(ProcessBuilder command, Path log) throws IOException {
    return new Program(command.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  int exitCode() throws IOException, InterruptedException {
    assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).as("%s", output()).isTrue();
    return process.exitValue();
  }

  String outputOfSuccess() throws IOException, InterruptedException {
    int code = exitCode();
    assertThat(code).as("%s", output()).isZero();
    return output();
  }

  /** Waits until a pattern has occurred so many times, and gives that occurrence. */
  MatchResult await(String regex, int times) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
    while (true) {
      boolean ended = process.waitFor(100, TimeUnit.MILLISECONDS);
      String output = output();
      List<MatchResult> found = Pattern.compile(regex).matcher(output).results().toList();
      if (found.size() >= times) {
        return found.get(times - 1);
      }
      // Under devtools the process outlives an application that failed to restart.
      boolean failed = output.contains("FAILED TO START") || output.contains("run failed");
      if (ended || failed || System.nanoTime() > deadline) {
        throw new AssertionError("Expected " + regex + " " + times + " times in:\n" + output);
      }
    }
  }

  /** Ends the process, and the application that Maven may have forked from it. */
  @Override
  public void close() {
    Stream.concat(process.descendants(), Stream.of(process.toHandle()))
        .toList()
        .forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
