package org.typedcontracts.internal.link;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.call.HotDispatch;
import org.typedcontracts.internal.call.OutOfLine;
import org.typedcontracts.internal.call.ServerSite;
import org.typedcontracts.internal.call.Site;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;

/**
 * A site as linked code has it. The JIT takes this record for a constant, and so keeps only one
 * side of each choice in it. The methods are for a site that is a body.
 *
 * @param hot the body's own copy of the dispatching code, once it is hot
 */
public record LinkedSite(Site site, @Nullable HotDispatch hot) {
  /** Begins a call with at most one argument, which is the bits or the reference. */
  public Frame begin(@Nullable Object self, long bits, @Nullable Object reference) {
    ServerSite body = (ServerSite) site;
    if (body.ignores(self)) {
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
    if (body.ignores(self)) {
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
