package org.typedcontracts.agent.weaver;

import java.io.IOException;
import java.util.Set;
import java.util.function.Consumer;
import org.typedcontracts.agent.Weaver;
import org.typedcontracts.linker.Linker;
import org.typedcontracts.linker.weaver.AspectJWeaver;

/** The linker's weaver, behind the interface that the rest of the agent can see. */
public final class LinkingWeaver implements Weaver {
  private final Linker linker;
  private final AspectJWeaver weaver;

  /** For the classes of a loader, and the calls that its {@code @ContractsFor} types want woven. */
  public LinkingWeaver(ClassLoader loader, Set<String> pointcuts) {
    linker = new Linker(loader);
    weaver = new AspectJWeaver(loader, pointcuts, linker);
  }

  @Override
  public byte[] weave(String className, byte[] bytes, Consumer<String> warnings)
      throws IOException {
    byte[] linked = weaver.weave(className, bytes);
    linker.report(warnings, warnings);
    return linked;
  }
}
