package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The README's set-up is the one that the consumer builds test. */
public class ReadmeTest {
  @DataProvider
  Object[][] snippets() {
    return new Object[][] {
      {"xml", "readme/pom.xml"},
      {"xml", "parent/pom.xml"},
      {"java", "readme/src/main/java/com/example/Main.java"}
    };
  }

  @Test(dataProvider = "snippets")
  public void aConsumerBuildHasTheReadmesText(String language, String file) throws IOException {
    String readme = Files.readString(Path.of("..", "README.md"));
    Matcher block =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(readme.substring(readme.indexOf("## Use it in your project")));
    assertThat(block.find()).isTrue();
    assertThat(Files.readString(Path.of("src", "it", file))).contains(block.group(1));
  }
}
