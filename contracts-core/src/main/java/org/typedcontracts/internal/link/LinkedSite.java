package org.typedcontracts.internal.link;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.call.ClientSite;
import org.typedcontracts.internal.call.HotDispatch;
import org.typedcontracts.internal.call.OutOfLine;
import org.typedcontracts.internal.call.ServerSite;
import org.typedcontracts.internal.call.Site;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;

/**
 * A site as linked code has it. The JIT takes this record for a constant, and so keeps only one
 * side of each choice in it.
 *
 * @param hot the body's own copy of the dispatching code, once it is hot
 */
public record LinkedSite(Site site, @Nullable HotDispatch hot) {
  /** Begins a call site's work, with at most one argument. Checking is not off. */
  public Frame beginCall(@Nullable Object receiver, long bits, @Nullable Object reference) {
    ClientSite call = (ClientSite) site;
    return call.isIdleFor(receiver) ? Frame.NONE : call.begin(receiver, bits, reference);
  }

  /** Opens that of any other call site. */
  public Frame openCall(@Nullable Object receiver) {
    ClientSite call = (ClientSite) site;
    return call.isIdleFor(receiver) ? Frame.NONE : call.open(receiver);
  }

  /** All that a body does while checking is off. */
  public Frame skip(@Nullable Object self) {
    ((ServerSite) site).skip(self);
    return Frame.NONE;
  }

  /** Begins a body's work with at most one argument, which is the bits or the reference. */
  public Frame begin(@Nullable Object self, long bits, @Nullable Object reference) {
    ServerSite body = (ServerSite) site;
    if (body.isIdleFor(self)) {
      return Frame.NONE;
    }
    CallStack stack = CallStack.current();
    if (stack.isSuspended()) {
      return Frame.NONE;
    }
    return hot == null
        ? OutOfLine.begin(body, stack, self, bits, reference)
        : hot.begin(body, stack, self, bits, reference);
  }

  /** Opens any other. Its arguments and {@link #enter} follow. */
  public Frame open(@Nullable Object self) {
    ServerSite body = (ServerSite) site;
    if (body.isIdleFor(self)) {
      return Frame.NONE;
    }
    CallStack stack = CallStack.current();
    if (stack.isSuspended()) {
      return Frame.NONE;
    }
    return hot == null ? OutOfLine.open(body, stack, self) : hot.open(body, stack, self);
  }

  /** Checks the entry of a call that has a frame. */
  public Frame enter(Frame frame) {
    return hot == null ? OutOfLine.enter((ServerSite) site, frame) : hot.enter(frame);
  }

  /** Ends such a call. */
  public void returned(Frame frame, long bits, @Nullable Object reference) {
    if (hot == null) {
      OutOfLine.returned((ServerSite) site, frame, bits, reference);
    } else {
      hot.returned(frame, bits, reference);
    }
  }
}
