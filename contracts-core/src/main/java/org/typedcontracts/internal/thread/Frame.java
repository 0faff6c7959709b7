package org.typedcontracts.internal.thread;

import java.lang.ref.WeakReference;
import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v2.Ticket;

/**
 * A thread's place for one call site or body in progress. It is used again by every call at its
 * depth, so that a call allocates nothing.
 */
public final class Frame extends Ticket {
  /** The ticket of a call that is not tracked. It is on no stack. */
  public static final Frame NONE = new Frame(new CallStack(null, -1, null), 0, 0);

  /**
   * The ticket of a call site that has {@linkplain CallStack#offer left its offer} without a frame.
   */
  public static final Frame OFFERED = new Frame(NONE.stack, 0, 0);

  private static final int USES_BETWEEN_LOOKS = 4096;

  /** The stack that this frame is part of. */
  public final CallStack stack;

  /** The receiver. */
  public @Nullable Object object;

  /** The number of the frame's own role, if a hot site has opened it; otherwise 0. */
  public int number;

  /** For advice, which has no variable for its frame: the join point that opened it. */
  public @Nullable Object opener;

  /** For advice: the arguments on entry. */
  public @Nullable Object @Nullable [] arguments;

  /** Whether a call site has left word here for the body. If not, the object is inside a call. */
  boolean isOffer;

  /** Where this frame stands in the {@link InsideIndex}. */
  int slot = InsideIndex.UNSEEN;

  private @Nullable Role role;

  private int usesLeft = USES_BETWEEN_LOOKS;

  /** Cleared by the first collection after this frame was made. */
  private @Nullable WeakReference<Object> youth;

  Frame(CallStack stack, int index, int slots) {
    super(stack, index, slots);
    this.stack = stack;
  }

  /** Null until the entry has been checked, and again once the exit is under way. */
  public @Nullable Role role() {
    return number == 0 ? role : Role.numbered(number);
  }

  /** The method or constructor that has opened this frame; null for a call site. */
  public @Nullable Executable body() {
    Role own = role();
    return own == null ? null : own.body;
  }

  /** Whether this frame is open for an offer. */
  public boolean isOffer() {
    return isOffer;
  }

  /** Opens this frame for an offer. */
  public void openOffer(@Nullable Role offered, @Nullable Object receiver) {
    open(receiver);
    isOffer = true;
    proceed(offered);
  }

  /** Opens this frame for a call, whose receiver is inside from now on. */
  public void open(@Nullable Object receiver) {
    reinstate();
    object = receiver;
    stack.depth = index;
  }

  /** Lets the call itself run. */
  public void proceed(@Nullable Role given) {
    number = 0;
    role = given;
    stack.mode = CallStack.RUNNING;
  }

  void forgetRole() {
    number = 0;
    role = null;
  }

  /** Loading clauses runs static initializers, whose calls may have replaced the spare. */
  public void reinstate() {
    if (stack.frames[index] != this) {
      stack.frames[index] = this;
    }
  }

  /** Whether the object of this frame, which is the top, is inside a call further down. */
  public boolean isReentered() {
    if (index > InsideIndex.SCAN_LIMIT) {
      return InsideIndex.add(this);
    }
    Frame[] frames = stack.frames;
    for (int below = index - 1; below > 0; below--) {
      if (frames[below].object == object && !frames[below].isOffer) {
        return true;
      }
    }
    return false;
  }

  /** Whether this frame is the top, and no throwable has left anything to clear up. */
  public boolean isTidy() {
    return stack.depth == index && stack.mode == CallStack.RUNNING;
  }

  /** Suspends checking for the clauses of the exit, which runs once. */
  public void beginExit() {
    stack.closeAbove(index);
    forgetRole();
    stack.mode = CallStack.CHECKING;
  }

  /** Ends the call, if that has not been done. */
  public void close() {
    if (stack.depth >= index) {
      stack.closeAbove(index);
      forgetOpening();
      finish();
    }
    stack.mode = CallStack.RUNNING;
  }

  /** As {@link #close}, for a frame that is {@linkplain #isTidy tidy} and has a {@link #number}. */
  public void finish() {
    object = null;
    number = 0;
    slot = InsideIndex.UNSEEN;
    forget();
    stack.depth = index - 1;
    stack.mode = CallStack.RUNNING;
    if (--usesLeft < 0) {
      renewIfOld();
    }
  }

  /** Makes this a frame that no call has used. */
  void clear() {
    forgetOpening();
    forget();
    object = null;
    number = 0;
    slot = InsideIndex.UNSEEN;
  }

  private void forgetOpening() {

    role = null;
    isOffer = false;
    opener = null;
    arguments = null;
  }

  /**
   * G1 follows each store of a reference with a memory fence, unless the holder was made since the
   * last collection. The fence would cost half as much as all the rest of a check.
   */
  private void renewIfOld() {
    usesLeft = USES_BETWEEN_LOOKS;
    if (youth == null || youth.refersTo(null)) {
      Frame young = new Frame(stack, index, capacity());
      young.youth = new WeakReference<>(new Object());
      stack.frames[index] = young;
    }
  }
}
