package org.typedcontracts.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Configuration;

/** Starts small Boot applications in this JVM. */
final class Apps {
  @Configuration(proxyBeanMethods = false)
  static class Empty {}

  private Apps() {}

  static SpringApplicationBuilder of(Class<?>... sources) {
    return new SpringApplicationBuilder(Empty.class)
        .sources(sources)
        .web(WebApplicationType.NONE)
        .bannerMode(Banner.Mode.OFF)
        .logStartupInfo(false)
        .registerShutdownHook(false)
        .properties(
            "logging.level.root=warn",
            "logging.level.org.typedcontracts=info",
            "server.address=127.0.0.1",
            "server.port=0");
  }

  /** Boot resets Logback as it starts, so an appender added beforehand would hear nothing. */
  static String outputOf(Runnable action) {
    PrintStream console = System.out;
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    System.setOut(new PrintStream(output, true, UTF_8));
    try {
      action.run();
    } finally {
      System.setOut(console);
    }
    return output.toString(UTF_8);
  }
}
