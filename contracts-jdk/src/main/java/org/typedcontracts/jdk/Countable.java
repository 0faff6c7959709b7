package org.typedcontracts.jdk;

import java.util.function.Predicate;
import org.typedcontracts.jdk.harmless.ClassFiles;
import org.typedcontracts.jdk.harmless.Query;

/**
 * Whether a running program may ask a collection or a map for its size. If its class takes locks,
 * other threads may change it between two answers, which then prove nothing.
 */
final class Countable implements Predicate<Object> {
  private static final Query SIZE = Query.of("size", "()I");

  @Override
  public boolean test(Object container) {
    return SIZE.isHarmless(container) && !ClassFiles.takeLocks(container.getClass());
  }
}
