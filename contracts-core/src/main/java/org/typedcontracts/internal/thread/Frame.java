package org.typedcontracts.internal.thread;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v2.Ticket;

/**
 * A thread's place for one call site or body in progress. It is used again by every call at its
 * depth, so that a call allocates nothing.
 */
public final class Frame extends Ticket {
  /** The call is over. If the frame is still on its stack, there was no room left to close it. */
  public static final int ENDED = 0;

  /** A call site has left word for the body that it is about to reach. */
  public static final int OFFERING = 1;

  /** The object is inside a call, or under construction, so its invariants rest. */
  public static final int RUNNING = 2;

  /** A clause or a listener is running, and nothing is checked. */
  public static final int CHECKING = 3;

  /** The ticket of a call that is not tracked. It is on no stack. */
  public static final Frame NONE = new Frame(new CallStack(null, -1, null), 0, 0);

  private static final int USES_BETWEEN_LOOKS = 4096;

  /** The stack that this frame is part of. */
  public final CallStack stack;

  /** The stack's depth while this frame is its top. */
  final int index;

  /** The receiver. */
  public @Nullable Object object;

  /** Null until the entry has been checked, and again once the exit is under way. */
  public @Nullable Role role;

  /** For advice, which has no variable for its frame: the join point that opened it. */
  public @Nullable Object opener;

  /** For advice: the arguments on entry. */
  public @Nullable Object @Nullable [] arguments;

  /** Where this frame stands in the {@link InsideIndex}. */
  int slot;

  private int usesLeft = USES_BETWEEN_LOOKS;

  /** Cleared by the first collection after this frame was made. */
  private @Nullable WeakReference<Object> youth;

  Frame(CallStack stack, int index, int slots) {
    super(slots);
    this.stack = stack;
    this.index = index;
  }

  /** Puts this frame, which is the stack's {@linkplain CallStack#spare spare}, on top. */
  public void open(int first, @Nullable Object receiver) {
    object = receiver;
    slot = InsideIndex.UNSEEN;
    state = first;
    stack.depth = index;
  }

  /** Goes on to the call itself. */
  public void proceed(int next, Role given) {
    role = given;
    state = next;
  }

  /**
   * Takes the place of the spare again, if calls since this frame was handed out have replaced it.
   */
  public void reinstate() {
    if (stack.frames[index] != this) {
      stack.frames[index] = this;
    }
  }

  /** Suspends checking for the clauses of the exit, which runs once. */
  public void beginExit() {
    if (stack.depth > index) {
      stack.closeAbove(index);
    }
    role = null;
    state = CHECKING;
  }

  /** Takes this frame off the stack if it is there, with any that are left above it. */
  public void close() {
    if (stack.depth != index) {
      if (stack.depth < index) {
        return;
      }
      stack.closeAbove(index);
    }
    clear();
    stack.depth = index - 1;
    if (--usesLeft < 0) {
      renewIfOld();
    }
  }

  /** Lets go of all that the frame refers to. */
  void clear() {
    state = ENDED;
    object = null;
    role = null;
    forget();
    if (opener != null) {
      opener = null;
      arguments = null;
    }
  }

  /**
   * G1 follows each store of a reference with a memory fence, unless the holder was made since the
   * last collection. The fences would cost more than all the rest of a check.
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
