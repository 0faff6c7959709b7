package org.typedcontracts.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.typedcontracts.Contracts;
import org.typedcontracts.internal.audit.store.Journal;

/** An audit's report, read as a user's tool would read it. */
public record Report(JsonNode json, String html) {
  /** Audits a block under settings such as {@code "policy=jml"}. */
  public static Report of(String settings, Runnable block) {
    Path directory = newDirectory();
    Contracts.set("contracts.audit", directory.toString());
    try {
      Expect.under(settings, block);
    } finally {
      Contracts.set("contracts.audit", "");
    }
    Journal.of(directory).save();
    return in(directory);
  }

  /** Audits a block under the default policy. */
  public static Report of(Runnable block) {
    return of("policy=client-conforming", block);
  }

  /** The report as it stands in a directory. */
  public static Report in(Path directory) {
    try {
      return new Report(
          new ObjectMapper().readTree(directory.resolve("report.json").toFile()),
          Files.readString(directory.resolve("report.html")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An empty directory to audit into. */
  public static Path newDirectory() {
    try {
      return Files.createTempDirectory(Files.createDirectories(Path.of("target", "audits")), "a")
          .toAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The findings in their order, each as in {@code "unsafe-execution P3 SC<C"}. */
  public List<String> findings() {
    return all("findings").map(Report::describe).toList();
  }

  private static String describe(JsonNode finding) {
    StringBuilder text = new StringBuilder(finding.get("kind").asText());
    finding.get("problems").forEach(problem -> text.append(' ').append(problem.asText()));
    if (finding.has("edge")) {
      text.append(' ').append(simple(finding.at("/edge/subtype")));
      text.append('<').append(simple(finding.at("/edge/supertype")));
    }
    return text.toString();
  }

  /** The outcomes of the calls of one member, such as {@code "m()"}. */
  public Stream<JsonNode> outcomes(String member) {
    return all("outcomes").filter(outcome -> outcome.at("/call/member").asText().equals(member));
  }

  /** How many calls of a member were audited. */
  public long calls(String member) {
    return outcomes(member).mapToLong(outcome -> outcome.get("count").asLong()).sum();
  }

  /** The texts of a type's clauses that were never evaluated. */
  public List<String> neverEvaluated(String type) {
    return all("clauses")
        .filter(clause -> clause.get("type").asText().equals(type))
        .filter(clause -> clause.get("evaluations").asLong() == 0)
        .map(clause -> clause.get("text").asText())
        .toList();
  }

  /** The elements of one of the report's lists. */
  public Stream<JsonNode> all(String list) {
    return json.get(list).valueStream();
  }

  /** A type's name without its package and its enclosing types. */
  public static String simple(JsonNode type) {
    return type.asText().replaceAll("[\\w.$]*[.$]", "");
  }
}
