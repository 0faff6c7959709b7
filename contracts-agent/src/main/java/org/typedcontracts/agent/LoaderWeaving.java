package org.typedcontracts.agent;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The weaving of one loader's classes. It must not refer to the loader, which is its weak key. */
final class LoaderWeaving {
  final ContractedTypes contractedTypes = new ContractedTypes();

  private final WeaverLoader weavers;
  private @Nullable Weaver weaver;

  LoaderWeaving(WeaverLoader weavers) {
    this.weavers = weavers;
  }

  synchronized byte[] weave(String className, byte[] bytes, ClassLoader loader)
      throws IOException, ReflectiveOperationException {
    Weaver current = weaver == null ? weavers.newWeaver(loader) : weaver;
    // A weaver that fails is left half way through a class, and is not used again.
    weaver = null;
    byte[] woven = current.weave(className, bytes);
    weaver = current;
    return woven;
  }
}
