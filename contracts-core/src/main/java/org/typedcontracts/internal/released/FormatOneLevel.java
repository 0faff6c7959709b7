package org.typedcontracts.internal.released;

import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.runtime.v1.Level;

/**
 * What advice of format 1 takes for a level of the call stack. It ends its call by writing the
 * index to the stack's depth; all else that it writes here has no effect.
 */
public final class FormatOneLevel extends Level {
  /** For the call that is about to begin on this thread. */
  public FormatOneLevel(CallStack stack) {
    super(stack, depthOf(stack));
  }

  private static int depthOf(CallStack stack) {

    return stack.isSuspended() ? stack.depth : stack.tidy(null).index;
  }

  @Override
  public Level above() {
    return this;
  }
}
