package org.typedcontracts.internal.thread;

import java.lang.ref.WeakReference;
import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.linked.v3.Ticket;

/**
 * A thread's record of one call site or body in progress. It is used again by every call at its
 * depth, so that a call allocates nothing.
 */
public final class Frame extends Ticket {
  /** The ticket of a call that needs no frame. It is on no stack. */
  public static final Frame NONE = new Frame(new CallStack(null, null), 0);

  /** A flag: the woven code can return without running the body. */
  public static final int SKIPPABLE = 1;

  /** A flag: the frame must stay until the call ends, even if its own checks are over. */
  public static final int LASTS = 1 << 1;

  /** A flag: no handler will close the frame, so it must not stay on the stack. */
  public static final int UNGUARDED = 1 << 2;

  /** A flag: the call is outside the sample, or goes to a mock. */
  public static final int EXEMPT = 1 << 3;

  /** A flag: the frame takes arguments, an outcome and old values, and must forget them again. */
  public static final int VALUES = 1 << 4;

  /** A flag: the frame has an offer or an opener to forget. */
  private static final int MARKED = 1 << 5;

  private static final int USES_BETWEEN_RENEWALS = 4096;

  /** What a call site tells the body in a frame. The package of sites knows the kinds. */
  public interface Offer {}

  /** The stack that this frame is part of. */
  public final CallStack stack;

  /** The place of this frame on its stack, from 1 up. A ticket that is no frame has 0. */
  public final int index;

  /** The flags that are set. */
  public int flags;

  /** Where this frame stands in the {@link InsideIndex}. */
  int slot = InsideIndex.UNSEEN;

  private @Nullable Steps steps;
  private @Nullable Offer offer;
  private @Nullable Object offeredTo;
  private @Nullable Object opener;
  private int usesLeft = USES_BETWEEN_RENEWALS;

  /** Cleared by the first collection after this frame was made. */
  private @Nullable WeakReference<Object> youth;

  Frame(CallStack stack, int index) {
    this.stack = stack;
    this.index = index;
  }

  /** The steps of the call that this frame has been prepared for. */
  @SuppressWarnings("NullAway") // Only a closed frame has none.
  public Steps steps() {
    return steps;
  }

  /** Lets other steps end the call. */
  public void goOnWith(Steps other) {
    steps = other;
  }

  /** The method or constructor that has opened this frame; null for a call site. */
  public @Nullable Executable body() {
    return steps == null ? null : steps.duty.extent().body();
  }

  /** Takes the next argument, which is either the bits or the reference. */
  public Frame with(long bits, @Nullable Object reference) {
    if ((flags & VALUES) != 0) {
      add(bits, reference);
    }
    return this;
  }

  /** Takes all arguments. */
  public Frame withBoxed(@Nullable Object[] arguments) {
    if ((flags & VALUES) != 0) {
      addBoxed(arguments);
    }
    return this;
  }

  /** Takes the exception that left the method. */
  public void noteThrown(Exception thrown) {
    flags |= VALUES;
    threw(thrown);
  }

  /** Leaves an offer for a body that will run on a receiver; null stands for an unknown one. */
  public Frame offer(Offer offer, @Nullable Object receiver) {
    flags |= MARKED;
    this.offer = offer;
    offeredTo = receiver;
    return this;
  }

  /** The offer in this frame, if there is one. */
  public @Nullable Offer offer() {
    return offer;
  }

  /** The receiver that the offer is for. */
  public @Nullable Object offeredTo() {
    return offeredTo;
  }

  /** For advice, which has no variable for its frame: notes the join point that opens it. */
  public Frame openedBy(Object opener) {
    flags |= MARKED;
    this.opener = opener;
    return this;
  }

  /** What {@link #openedBy} has noted; null in linked code. */
  public @Nullable Object opener() {
    return opener;
  }

  /** Makes this spare frame ready for a call, whose arguments may follow. */
  public Frame prepare(Steps steps, @Nullable Object receiver, int flags) {
    if (this.flags != 0) {
      clear(); // An overflow, or advice of format 1, has ended a call without closing it.
    }
    this.steps = steps;
    this.flags = flags;
    self = receiver;
    ended = false;
    slot = InsideIndex.UNSEEN;
    return this;
  }

  /** Takes this top frame off the stack without closing it. {@link #becomeTop} puts it back. */
  public void detach() {
    stack.frames[index] = new Frame(stack, index);
    stack.depth = index - 1;
  }

  /** Closes the frames that calls inside this one have left behind. */
  public void becomeTop() {
    if (stack.depth != index || (flags & UNGUARDED) != 0) {
      takeTop();
    }
  }

  private void takeTop() {
    stack.closeAbove((flags & UNGUARDED) != 0 ? index - 1 : index);
    stack.frames[index] = this;
    stack.depth = index;
  }

  /** Ends the call, if that has not been done, and lets checking go on. */
  public void close() {
    if (stack.depth >= index) {
      stack.closeAbove(index);
      pop();
    }
    stack.mode = CallStack.RUNNING;
  }

  /** As {@link #close}, for the top frame. */
  public void pop() {
    clear();
    stack.depth = index - 1;
    stack.mode = CallStack.RUNNING;
    if (--usesLeft < 0) {
      renewIfOld();
    }
  }

  /** Lets go of every object, so that none is kept alive, and no class loader. */
  void clear() {
    self = null;
    steps = null;
    if ((flags & VALUES) != 0) {
      forgetValues();
    }
    if ((flags & MARKED) != 0) {
      offer = null;
      offeredTo = null;
      opener = null;
    }
    flags = 0;
  }

  /**
   * G1 follows each store of a reference with a memory fence, unless the holder was made since the
   * last collection. The fence would cost half as much as all the rest of a check.
   */
  private void renewIfOld() {
    usesLeft = USES_BETWEEN_RENEWALS;
    if (youth == null || youth.refersTo(null)) {
      Frame young = new Frame(stack, index);
      young.youth = new WeakReference<>(new Object());
      stack.frames[index] = young;
    }
  }
}
