package org.typedcontracts.runtime.v1;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** The checked calls in progress on one thread, as woven code sees them. */
public abstract class Track extends WeakReference<Thread> {
  /** How many calls are open. Advice of format 1 ends its call by writing this. */
  public int depth;

  /** For the library's own subclass. */
  protected Track(@Nullable Thread owner, @Nullable ReferenceQueue<Thread> whenGone) {
    super(owner, whenGone);
  }
}
