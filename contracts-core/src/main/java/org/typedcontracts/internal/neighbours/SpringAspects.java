package org.typedcontracts.internal.neighbours;

import java.util.concurrent.atomic.AtomicInteger;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Warnings;

/**
 * Spring takes a class with a field named {@code ajc$...} for one that AspectJ has finished with,
 * and leaves off it each aspect that has such a field too. Code that is woven and not linked has
 * them.
 */
public final class SpringAspects {
  private static final AtomicInteger GUARDED_CONTEXTS = new AtomicInteger();

  private SpringAspects() {}

  /**
   * Counts a context in which contracts-spring keeps the aspects on as opened (1) or closed (-1).
   */
  public static void countGuardedContext(int change) {
    GUARDED_CONTEXTS.addAndGet(change);
  }

  /** Warns once if a class that is not linked runs where Spring applies aspects unguarded. */
  public static void warnIfAtRisk(Class<?> unlinked) {
    boolean inUse = false;
    for (ClassLoader at = unlinked.getClassLoader(); at != null; at = at.getParent()) {
      inUse |= at.getDefinedPackage("org.springframework.aop.aspectj.annotation") != null;
    }
    if (inUse && GUARDED_CONTEXTS.get() == 0 && Warnings.isFirst(SpringAspects.class.getName())) {
      Log.warn(
          "{} is woven but not linked. Spring leaves Micrometer's aspects, and any @Aspect that calls a contracted type, off such beans. Build with contracts-maven-plugin or run contracts-linker; or add contracts-spring and start with SpringApplication.",
          unlinked.getName());
    }
  }
}
