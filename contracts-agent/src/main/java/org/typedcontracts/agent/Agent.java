package org.typedcontracts.agent;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** The entry point of {@code -javaagent:contracts-agent.jar[=package,package]}. */
public final class Agent {
  private Agent() {}

  /** Called by the JVM before {@code main}. */
  public static void premain(@Nullable String argument, Instrumentation instrumentation)
      throws IOException, URISyntaxException {
    Packages packages;
    try {
      packages = Packages.parse(argument);
    } catch (IllegalArgumentException e) {
      stop(String.valueOf(e.getMessage()));
      return;
    }
    if (ModuleLayer.boot().findModule("java.sql").isEmpty()) {
      stop("AspectJ's weaver needs the module java.sql. Add --add-modules java.sql.");
      return;
    }
    // Transformers that can retransform run after those that cannot, whatever the order of the
    // flags. So JaCoCo sees the bytes that its report will be made from, and AspectJ's own agent
    // gets no chance to undo or repeat our weaving.
    instrumentation.addTransformer(
        new Transformer(instrumentation, packages, WeaverLoader.open()), true);
  }

  /** An exception from premain would bury the message under the JVM's own fatal error report. */
  private static void stop(String message) {
    Warnings.print(message);
    System.exit(1);
  }
}
