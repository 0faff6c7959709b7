package org.typedcontracts.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.typedcontracts.maven.setup.AuditSetUp;

/** Runs the tests of all modules under the audit, and fails if a subtype is disproved. */
@Mojo(name = "audit", aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills in the fields.
public final class AuditMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true)
  private MavenSession session;

  /** For Maven. */
  public AuditMojo() {}

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    Path directory = AuditSetUp.directory(session);
    if (directory == null) {
      throw new MojoFailureException(
          "Give contracts-maven-plugin <extensions>true</extensions>, and name this goal on the command line.");
    }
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
