package org.typedcontracts.jdk;

import java.util.function.Predicate;
import org.typedcontracts.jdk.harmless.Query;

/** Whether a running program may ask a collection or a map for its size. */
final class Countable implements Predicate<Object> {
  private static final Query SIZE = Query.of("size", "()I");

  @Override
  public boolean test(Object container) {
    return SIZE.isHarmlessAndSteady(container);
  }
}
