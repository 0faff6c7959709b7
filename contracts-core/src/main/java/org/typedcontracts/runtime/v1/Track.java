package org.typedcontracts.runtime.v1;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * The checked calls in progress on one thread, as woven code sees them. Advice keeps the old values
 * of these fields in its locals, and ends a call by writing them back: unlike a method call, that
 * cannot fail while a {@link StackOverflowError} unwinds.
 */
public abstract class Track extends WeakReference<Thread> {
  /** How many bodies and constructions are in progress. */
  public int depth;

  /**
   * Their receivers, the outermost first; the last may still be null. It is always longer than
   * {@link #depth}.
   */
  public @Nullable Object[] inside = new Object[8];

  /** What the innermost call site has left for the body that it calls. */
  public @Nullable Object offer;

  /** The receiver that the offer is meant for. */
  public @Nullable Object offeredTo;

  /** The depth at which the offer stands; any body that begins hides it from the calls it makes. */
  public int offerDepth;

  /** Whether the call that has just made its offer has no woven body to take it. */
  public boolean checksAtCallSite;

  /** For the library's own subclass. */
  protected Track(Thread owner, ReferenceQueue<Thread> whenGone) {
    super(owner, whenGone);
  }
}
