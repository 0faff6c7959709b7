package org.typedcontracts.runtime.v1;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

/** The checked calls in progress on one thread, as woven code sees them. */
public abstract class Track extends WeakReference<Thread> {
  /**
   * How many frames are in use. Advice ends a call by writing the old value back: unlike a method
   * call, that cannot fail while a {@link StackOverflowError} unwinds.
   */
  public int depth;

  /** For the library's own subclass. */
  protected Track(Thread owner, ReferenceQueue<Thread> whenGone) {
    super(owner, whenGone);
  }

  /** Forgets the objects in the frames above {@link #depth}. */
  public abstract void release();
}
