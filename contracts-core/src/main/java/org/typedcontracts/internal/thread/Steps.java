package org.typedcontracts.internal.thread;

import org.jspecify.annotations.Nullable;

/**
 * The steps of the calls that have one duty. There is one implementation, in the package of sites,
 * and the JVM may have many copies of it.
 */
public abstract class Steps {
  /** What the calls must meet. */
  public final Duty duty;

  /** For a duty. */
  protected Steps(Duty duty) {
    this.duty = duty;
  }

  /**
   * The frame for a call, or {@link Frame#NONE} if there is nothing to check or to remember. The
   * stack is tidy. The arguments and {@link #enter} follow.
   *
   * @param flags some of the constants of {@link Frame}
   */
  public abstract Frame open(CallStack stack, @Nullable Object self, int flags);

  /** Checks the entry, and returns the ticket for the exit. */
  public abstract Frame enter(Frame frame);

  /** Opens and enters a call with at most one argument, which is the bits or the reference. */
  public abstract Frame begin(
      CallStack stack, @Nullable Object self, int flags, long bits, @Nullable Object reference);

  /** Ends a call that has returned. The result is either the bits or the reference. */
  public abstract void returned(Frame frame, long bits, @Nullable Object reference);

  /** Ends a call that a throwable is leaving, unless a step has thrown it and done so. */
  public abstract void threw(Frame frame, Throwable thrown);
}
