package org.typedcontracts.internal;

import org.jspecify.annotations.Nullable;

/** How class loaders are related. Null stands for the JVM's own. */
public final class Loaders {
  private Loaders() {}

  /** Whether a loader is another one or an ancestor of it, and so lives at least as long. */
  public static boolean isAtOrAbove(@Nullable ClassLoader upper, @Nullable ClassLoader lower) {
    ClassLoader loader = lower;
    while (loader != null && loader != upper) {
      loader = loader.getParent();
    }
    return loader == upper;
  }
}
