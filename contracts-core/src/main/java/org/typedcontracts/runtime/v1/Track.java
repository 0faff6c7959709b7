package org.typedcontracts.runtime.v1;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

/** The checked calls in progress on one thread, as woven code sees them. */
public abstract class Track extends WeakReference<Thread> {
  /** How many {@linkplain Level levels} are open. */
  public int depth;

  /** For the library's own subclass. */
  protected Track(Thread owner, ReferenceQueue<Thread> whenGone) {
    super(owner, whenGone);
  }
}
