package org.typedcontracts.runtime.v2;

import java.lang.ref.ReferenceQueue;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Track;

/** The checked calls in progress on one thread, as linked code sees them. */
public abstract class Status extends Track {
  /**
   * When a throwable ends a call, linked code writes its ticket's index here. Unlike a method call,
   * that cannot fail while a {@link StackOverflowError} unwinds.
   */
  public int mode;

  /** For the library's own subclass. */
  protected Status(@Nullable Thread owner, @Nullable ReferenceQueue<Thread> whenGone) {
    super(owner, whenGone);
  }
}
