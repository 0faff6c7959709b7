package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.testng.annotations.Test;

/** The Spring Boot page shows what the build runs. */
public class ManualTest {
  private static final Pattern SNIPPET =
      Pattern.compile("(?s)```(?:xml|java|properties)\\R(.*?)```");

  @Test
  public void everySnippetIsFromTheSample() throws IOException {
    StringBuilder sample = new StringBuilder(Files.readString(Bank.SAMPLE.resolve("pom.xml")));
    try (Stream<Path> files = Files.walk(Bank.SAMPLE.resolve("src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sample.append(Files.readString(file));
      }
    }
    List<String> snippets =
        SNIPPET
            .matcher(Files.readString(Path.of("..", "docs", "spring-boot.md")))
            .results()
            .map(snippet -> unindented(snippet.group(1)))
            .toList();

    assertThat(snippets).isNotEmpty();
    assertThat(unindented(sample.toString())).contains(snippets);
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(Collectors.joining("\n"));
  }
}
