package org.typedcontracts.internal.thread;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.settings.Settings;

/**
 * The steps of the calls that have one duty. There is one implementation, in the package of sites,
 * and the JVM may have many copies of it.
 */
public abstract class Steps {
  /** What the calls must meet. */
  public final Duty duty;

  /** The number by which a call site offers their route; 0 if the server is its own client. */
  public final int offer;

  /** The class of the receivers, or of the static method. */
  public final Class<?> receiver;

  /**
   * Some settings under which calls take these steps; null once others have replaced them. Threads
   * share it without a lock, and one that reads another's settings only looks the steps up again.
   */
  public @Nullable Settings settings;

  /** Takes the final fields. */
  protected Steps(Duty duty, int offer, Class<?> receiver) {
    this.duty = duty;
    this.offer = offer;
    this.receiver = receiver;
  }

  /** Whether these are the steps for a call with this offer, on a receiver of this class. */
  public final boolean areFor(int offered, Class<?> type) {
    return offer == offered && receiver == type;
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
