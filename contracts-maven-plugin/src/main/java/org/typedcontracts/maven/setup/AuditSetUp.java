package org.typedcontracts.maven.setup;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.maven.project.Phases;
import org.typedcontracts.maven.project.Subproject;

/** Has the tests run under the audit, before the goal that reports on it. */
public final class AuditSetUp {
  private static final String DIRECTORY = "contracts.audit";
  private static final String PREPARED = Subproject.SELF + ":audit";

  private AuditSetUp() {}

  /** Where the audit of this build is; null if none was set up. */
  public static @Nullable Path directory(MavenSession session) {
    return session.getTopLevelProject().getContextValue(PREPARED) == null
        ? null
        : Path.of(session.getUserProperties().getProperty(DIRECTORY));
  }

  /**
   * Does nothing unless the goal is asked for. It adds a phase, since a forked build could not span
   * modules.
   */
  static void apply(MavenSession session) throws MavenExecutionException {
    List<String> goals = session.getGoals();
    int at = new CommandLine(goals).indexOfGoal("contracts", Subproject.SELF, "audit");
    if (at < 0 || session.getTopLevelProject().getContextValue(PREPARED) != null) {
      return;
    }
    session.getTopLevelProject().setContextValue(PREPARED, true);
    Properties typed = session.getUserProperties();
    // A violation fails its test, and the report is most wanted then. But any other goal that the
    // user has named may count on tests that have passed.
    if (goals.stream().allMatch(goal -> goal.equals(goals.get(at)) || isBeforeTheTests(goal))) {
      typed.putIfAbsent("maven.test.failure.ignore", "true");
    }
    if (!new CommandLine(goals.subList(0, at)).reaches("test")) {
      goals.add(at, "test");
    }
    Path directory =
        Path.of(session.getTopLevelProject().getBuild().getDirectory(), "contracts-audit");
    typed.setProperty(DIRECTORY, directory.toString());
    if (Files.isDirectory(directory)) {
      try (DirectoryStream<Path> old =
          Files.newDirectoryStream(directory, "{run-*.json,report.json,report.html}")) {
        for (Path file : old) {
          Files.delete(file);
        }
      } catch (IOException e) {
        throw new MavenExecutionException("Cannot delete the last audit in " + directory, e);
      }
    }
  }

  private static boolean isBeforeTheTests(String goal) {
    return goal.equals("clean") || Phases.BEFORE_THE_TESTS.contains(goal);
  }
}
