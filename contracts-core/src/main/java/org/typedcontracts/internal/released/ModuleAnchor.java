package org.typedcontracts.internal.released;

import java.io.PrintWriter;
import java.util.spi.ToolProvider;

/**
 * Makes the JVM resolve the core whenever it is on the module path, as it does each provider of a
 * service that {@code java.base} uses. An application that is an automatic module cannot require
 * the core, and earlier versions did not need {@code --add-modules} for it.
 */
public final class ModuleAnchor implements ToolProvider {
  /** For the service loader. */
  public ModuleAnchor() {}

  @Override
  public String name() {
    return "org.typedcontracts";
  }

  @Override
  public int run(PrintWriter out, PrintWriter err, String... arguments) {
    err.println("Typed Contracts has no tool of this name.");
    return 1;
  }
}
