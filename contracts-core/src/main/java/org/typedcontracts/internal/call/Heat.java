package org.typedcontracts.internal.call;

import org.typedcontracts.internal.thread.CallStack;

/**
 * Tells when the calls of one duty come so fast that {@link HotCopies} pay. A copy makes the JIT
 * compile every caller again, which on a real program costs more than all but the busiest save.
 *
 * <p>Threads count without a lock, since a lost count only delays the copy.
 */
final class Heat {
  /** Tests name a lower number, at any pace, so that every kind of call runs through a copy. */
  private static final int FORCED = Integer.getInteger("org.typedcontracts.internal.hot", -1);

  /** At this pace, the checks of one duty take about a tenth of a thread's time. */
  private static final int CALLS = FORCED < 0 ? 1_000_000 : FORCED;

  private static final long WITHIN_NANOS = FORCED < 0 ? 400_000_000 : Long.MAX_VALUE;

  /**
   * A thread counts one call in so many, so that threads seldom write to what they share. It is
   * prime, so that a loop does not always count the same call.
   */
  private static final int SAMPLE = FORCED < 0 ? 61 : 1;

  /**
   * How many calls a body's copy serves before linked code takes it for a constant. The JIT inlines
   * only code that it has watched for a while.
   */
  static final int REHEARSALS = FORCED < 0 ? 50_000 : 1;

  private int calls;
  private long since = System.nanoTime();

  /** Counts a call, and says whether it is time for a copy. */
  boolean count(CallStack stack) {
    return --stack.callsUntilSample <= 0 && sample(stack);
  }

  private boolean sample(CallStack stack) {
    stack.callsUntilSample = SAMPLE;
    calls += SAMPLE;
    if (calls < CALLS) {
      return false;
    }
    long began = since;
    since = System.nanoTime();
    calls = 0;
    return since - began < WITHIN_NANOS;
  }
}
