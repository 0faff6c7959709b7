package org.typedcontracts.jdk;

import java.util.Deque;
import java.util.function.Predicate;
import org.typedcontracts.jdk.harmless.Query;

/** Whether a running program may look at the ends of a queue. */
final class Peekable implements Predicate<Object> {
  private static final String ELEMENT = "()Ljava/lang/Object;";
  private static final Query HEAD = Query.of("peek", ELEMENT);
  private static final Query FIRST = Query.of("peekFirst", ELEMENT);
  private static final Query LAST = Query.of("peekLast", ELEMENT);

  @Override
  public boolean test(Object queue) {
    return HEAD.isHarmless(queue)
        && (!(queue instanceof Deque) || (FIRST.isHarmless(queue) && LAST.isHarmless(queue)));
  }
}
