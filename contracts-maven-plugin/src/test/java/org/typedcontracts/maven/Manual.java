package org.typedcontracts.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The project's documentation. */
final class Manual {
  private Manual() {}

  /** The fenced blocks of a page that carry a label. */
  static List<String> snippets(String page, String label) throws IOException {
    List<String> found =
        Pattern.compile("(?s)```(?:\\w+ )?" + label + "\n(.*?)```")
            .matcher(Files.readString(Path.of("..", page)))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(found).isNotEmpty();
    return found;
  }
}
