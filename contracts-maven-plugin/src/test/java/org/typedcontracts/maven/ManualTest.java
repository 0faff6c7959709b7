package org.typedcontracts.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The manual shows what the consumer builds run. */
public class ManualTest {
  @DataProvider
  Object[][] pages() {
    return new Object[][] {
      {"README.md", "xml", "readme"},
      {"README.md", "Main.java", "readme"},
      {"docs/tutorial.md", "java", "tutorial"},
      {"docs/search.md", "JUnit", "modules/searched"},
      {"docs/search.md", "TestNG", "../../../demo-bank/src"},
      {"docs/search.md", "xml", "modules/searched"},
      {"docs/outside-types.md", "xml", "modules/searched"},
      {"docs/outside-types.md", "java", "modules/library"},
      {"docs/without-the-plugin.md", "xml", "modules/by-hand"},
      {"docs/maven.md", "java", "modules/module-info"},
      {"docs/maven.md", "BOM", "modules"},
      {"docs/maven.md", "library", "modules/tests-only"}
    };
  }

  @Test(dataProvider = "pages")
  public void everySnippetIsFromItsProject(String page, String label, String project)
      throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.walk(Consumer.PROJECTS.resolve(project))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.append(Files.readString(file));
      }
    }
    assertThat(unindented(all.toString()))
        .contains(Manual.snippets(page, label).stream().map(ManualTest::unindented).toList());
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(Collectors.joining("\n"));
  }
}
