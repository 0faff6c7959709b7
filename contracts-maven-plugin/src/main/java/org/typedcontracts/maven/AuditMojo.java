package org.typedcontracts.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Runs the tests of all modules under the audit, and fails if a subtype is disproved. */
@Mojo(name = "audit", aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills in the fields.
public final class AuditMojo extends AbstractMojo {
  private static final Pattern GOAL =
      Pattern.compile("(contracts|" + Pattern.quote(Subproject.SELF) + ")(:[^:]+)?:audit(@.*)?");
  private static final String DIRECTORY = "contracts.audit";
  private static final String PREPARED = Subproject.SELF + ":audit";

  @Parameter(defaultValue = "${session}", readonly = true)
  private MavenSession session;

  /** For Maven. */
  public AuditMojo() {}

  /**
   * If the goal is asked for, has the tests run before it. A forked build could not span modules.
   */
  static void prepare(MavenSession session) throws MavenExecutionException {
    List<String> goals = session.getGoals();
    int at =
        IntStream.range(0, goals.size())
            .filter(i -> GOAL.matcher(goals.get(i)).matches())
            .findFirst()
            .orElse(-1);
    if (at < 0 || session.getTopLevelProject().getContextValue(PREPARED) != null) {
      return;
    }
    session.getTopLevelProject().setContextValue(PREPARED, true);
    Properties typed = session.getUserProperties();
    // A violation fails its test, and the report is most wanted then. But any other goal that the
    // user has named may count on tests that have passed.
    if (goals.stream().allMatch(goal -> GOAL.matcher(goal).matches() || isBeforeTheTests(goal))) {
      typed.putIfAbsent("maven.test.failure.ignore", "true");
    }
    if (goals.subList(0, at).stream().allMatch(goal -> Phases.ALL.indexOf(goal) < Phases.TEST)) {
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
    return goal.equals("clean") || Phases.ALL.subList(0, Phases.TEST).contains(goal);
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (session.getTopLevelProject().getContextValue(PREPARED) == null) {
      throw new MojoFailureException(
          "Give contracts-maven-plugin <extensions>true</extensions>, and name this goal on the command line.");
    }
    Path directory = Path.of(session.getUserProperties().getProperty(DIRECTORY));
    JsonNode report = read(directory.resolve("report.json"));
    Set<String> disproved = new TreeSet<>();
    for (JsonNode finding : report.path("findings")) {
      getLog().warn(finding.path("title").asText() + ": " + finding.path("summary").asText());
      getLog()
          .warn(
              "    "
                  + finding.at("/clause/text").asText().replaceAll("\\s+", " ")
                  + " was false in "
                  + finding.path("count").asLong()
                  + " calls, as at "
                  + finding.at("/example/callSite").asText());
      if (finding.has("edge")) {
        disproved.add(
            finding.at("/edge/subtype").asText()
                + " cannot stand in for "
                + finding.at("/edge/supertype").asText());
      }
    }
    report.path("notices").forEach(notice -> getLog().warn(notice.asText()));
    getLog()
        .info(
            report.path("calls").asLong()
                + " calls audited, "
                + report.path("findings").size()
                + " findings. Report: "
                + directory.resolve("report.html"));
    if (!disproved.isEmpty()) {
      throw new MojoFailureException(
          String.join("; ", disproved) + ". See " + directory.resolve("report.html"));
    }
  }

  private static JsonNode read(Path file) throws MojoExecutionException, MojoFailureException {
    if (!Files.exists(file)) {
      throw new MojoFailureException(
          "No call was audited. Check that tests ran, in a JVM of their own, and that they call contracted types.");
    }
    try {
      return new ObjectMapper().readTree(file.toFile());
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot read " + file, e);
    }
  }
}
