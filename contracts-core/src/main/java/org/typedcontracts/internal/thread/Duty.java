package org.typedcontracts.internal.thread;

import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;

/**
 * What a call must meet as it begins and ends. Both methods run in an open frame, while checking is
 * suspended.
 */
public interface Duty {
  /**
   * How far a duty goes.
   *
   * @param body the method or constructor that opens the frame; null for a call site
   * @param readsValues whether the checks may read more than the receiver
   */
  record Extent(
      @Nullable Executable body, boolean checksEntry, boolean checksExit, boolean readsValues) {}

  /** A duty with nothing to check. */
  record Unchecked(Extent extent) implements Duty {
    /** For the frame of a body, or with null for that of a call site. */
    public Unchecked(@Nullable Executable body) {
      this(new Extent(body, false, false, false));
    }

    @Override
    public Duty enter(Frame frame) {
      return this;
    }

    @Override
    public void exit(Frame frame) {}
  }

  /** How far it goes. */
  Extent extent();

  /**
   * Checks the entry, and keeps the old values.
   *
   * @return what the call owes when it ends
   * @throws org.typedcontracts.runtime.v2.Served if the call has been redirected
   */
  Duty enter(Frame frame);

  /** Checks the exit. The frame has the outcome. */
  void exit(Frame frame);
}
