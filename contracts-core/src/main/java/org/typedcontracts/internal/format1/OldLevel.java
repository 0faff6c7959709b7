package org.typedcontracts.internal.format1;

import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.runtime.v1.Level;

/**
 * What advice of format 1 takes for a level of the call stack. It ends its call by writing the
 * index to the stack's depth; all else that it writes here has no effect.
 */
public final class OldLevel extends Level {
  /** For the call that is about to begin on this thread. */
  public OldLevel(CallStack stack) {
    super(stack, depthOf(stack));
  }

  private static int depthOf(CallStack stack) {
    stack.allowUntidyCalls();
    return stack.isSuspended() ? stack.depth : stack.next(null).index - 1;
  }

  @Override
  public Level above() {
    return this;
  }
}
