package org.typedcontracts.agent;

import java.io.IOException;
import java.util.function.Consumer;

/** Weaves the checks into the classes of one loader. Public only to cross into the weaver's. */
public interface Weaver {
  /**
   * Returns the class with its checks, given its internal name. Not safe for concurrent use.
   *
   * @param warnings is told of each method that goes without checks, or that they make slow
   * @throws IllegalStateException if the weaver reports an error
   */
  byte[] weave(String className, byte[] bytes, Consumer<String> warnings) throws IOException;
}
