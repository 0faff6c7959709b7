package org.typedcontracts.internal.thread;

import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;

/**
 * What a call must meet as it begins and ends. This class itself asks nothing; the layers above
 * have the kinds that do. Both methods run in an open frame, while checking is suspended.
 */
public class Duty {
  /** The duty of a frame that only a call site needs. */
  public static final Duty NONE = new Duty(null);

  /** The method or constructor that opens the frame; null for a call site. */
  public final @Nullable Executable body;

  /** Whether anything is checked when the call begins. */
  public final boolean checksEntry;

  /** Whether anything is checked when the call ends. */
  public final boolean checksExit;

  /** Whether the checks may read more than the receiver. */
  public final boolean readsValues;

  /** A duty with nothing to check. */
  public Duty(@Nullable Executable body) {
    this(body, false, false, false);
  }

  /** For a duty that checks something. */
  protected Duty(
      @Nullable Executable body, boolean checksEntry, boolean checksExit, boolean readsValues) {
    this.body = body;
    this.checksEntry = checksEntry;
    this.checksExit = checksExit;
    this.readsValues = readsValues;
  }

  /**
   * Checks the entry, and keeps the old values.
   *
   * @return what the call owes when it ends
   * @throws org.typedcontracts.runtime.v2.Served if the call has been redirected
   */
  public Duty enter(Frame frame) {
    return this;
  }

  /** Checks the exit. The frame has the outcome. */
  public void exit(Frame frame) {}
}
