package org.typedcontracts.internal.audit.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.internal.audit.data.AuditData;

/**
 * Stored runs. format-1.json is a run of the demo, and every later version must open it as it is.
 */
public class AuditDirectoryTest {
  private static String sample() throws IOException {
    try (InputStream in = AuditDirectoryTest.class.getResourceAsStream("format-1.json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static Path reportOf(byte[]... runs) throws IOException {
    Path directory = Files.createTempDirectory(Path.of("target"), "audit");
    for (int i = 0; i < runs.length; i++) {
      Files.write(directory.resolve("run-" + i + ".json"), runs[i]);
    }
    new AuditDirectory(directory).rebuildReport();
    return directory;
  }

  private static Path reportOf(String one, String other) throws IOException {
    return reportOf(one.getBytes(UTF_8), other.getBytes(UTF_8));
  }

  private static JsonNode json(Path directory) throws IOException {
    return new ObjectMapper().readTree(directory.resolve("report.json").toFile());
  }

  private static String page(Path directory) throws IOException {
    return Files.readString(directory.resolve("report.html"));
  }

  @Test
  public void formatOneOpens() throws IOException {
    Path directory = reportOf(sample().getBytes(UTF_8));
    assertThat(json(directory).get("notices")).isEmpty();
    assertThat(json(directory).get("findings").findValuesAsText("kind"))
        .containsExactly(
            "promises-less",
            "unsafe-execution",
            "surprising-unsafe-execution",
            "surprising-failure",
            "surprising-execution");
    assertThat(page(directory))
        .contains("2 types are not behavioural subtypes", "Teller.pay(Teller.java:43)", "9798")
        .contains("demands more than Account", "breaks a promise of Account")
        .contains("eiffel, jml: would run, exit unknown", "eiffel, jml: rejected on exit");
  }

  @Test
  public void whatIsWrittenIsReadBack() throws IOException, UnreadableException {
    AuditData data = AuditFormat.read(sample());
    assertThat(AuditFormat.read(AuditFormat.writeRun(data))).isEqualTo(data);
    assertThat(AuditFormat.read(AuditFormat.writeReport(data))).isEqualTo(data);
  }

  @Test
  public void runsAddUpThoughLinesMovedAndMembersWereAdded() throws IOException {
    String later =
        sample()
            .replace("Account.java:17", "Account.java:18")
            .replace("\"runs\"", "\"unknown\": [1.5, null], \"runs\"");
    JsonNode report = json(reportOf(sample(), later));
    assertThat(report.get("runs").asInt()).isEqualTo(2);
    assertThat(report.get("findings").findValuesAsText("count")).hasSize(5).containsOnly("2");
    assertThat(report.at("/changes/eiffel/total").asInt()).isEqualTo(8);
    assertThat(report.get("clauses").findValuesAsText("location"))
        .contains("Account.java:18")
        .doesNotContain("Account.java:17");
  }

  @DataProvider
  Object[][] unreadable() throws IOException {
    return new Object[][] {
      {new byte[0], "is damaged"},
      {new byte[] {(byte) 0xff, 0}, "cannot be read"},
      {"[]".getBytes(UTF_8), "is damaged"},
      {sample().substring(0, 5000).getBytes(UTF_8), "is damaged"},
      {sample().replace("\"evaluations\": ", "\"evaluations\": -").getBytes(UTF_8), "negative"},
      {sample().replace("\"supertypes\"", "\"x\"").getBytes(UTF_8), "is missing"},
      {sample().replace("promises-less", "<i>").getBytes(UTF_8), "&lt;i&gt;"},
      {"{\"format\": 2}".getBytes(UTF_8), "has format 2"}
    };
  }

  @Test(dataProvider = "unreadable")
  public void anUnreadableRunIsNamedLeftAloneAndCostsNoOtherRun(byte[] content, String reason)
      throws IOException {
    Path directory = reportOf(content, sample().getBytes(UTF_8));
    assertThat(directory.resolve("run-0.json")).hasBinaryContent(content);
    assertThat(page(directory)).contains("run-0.json", reason, "12 calls in 1 run");
    assertThat(json(directory).get("findings").findValuesAsText("count")).containsOnly("1");
  }

  @Test
  public void thePageFetchesNothing() throws IOException {
    assertThat(page(reportOf(sample().getBytes(UTF_8))))
        .doesNotContain("<script", "<link", "src=", "url(", "://")
        .doesNotContainPattern("href=\"[^#]");
  }

  @Test
  public void versionsOfAHierarchyThatContradictEachOtherAreStillDrawn() throws IOException {
    String inverted =
        sample()
            .replace(
                "BasicAccount\": [\"org.typedcontracts.demo.Account\"]",
                "BasicAccount\": [\"org.typedcontracts.demo.FeeAccount\"]");
    assertThat(inverted).isNotEqualTo(sample());
    assertThat(page(reportOf(sample(), inverted))).contains("breaks a promise of Account");
  }
}
