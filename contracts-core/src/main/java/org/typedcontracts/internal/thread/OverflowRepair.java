package org.typedcontracts.internal.thread;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes away the frames that advice could not close because the JVM's stack had overflowed. Linked
 * code leaves none, since it says that its call has ended without making another.
 */
final class OverflowRepair {
  private OverflowRepair() {}

  /**
   * Compares the stack with the JVM's.
   *
   * @param entering a body that has begun and has no frame yet
   */
  static void drop(CallStack stack, @Nullable MemberName entering) {
    JvmStack real = JvmStack.now();
    Map<Executable, Long> running = new HashMap<>();
    int live = 0;
    while (live < stack.depth && isLive(stack.frames[live + 1], real, entering, running)) {
      live++;
    }
    stack.closeAbove(live);
    // The JVM's stack does not show call sites. Theirs stay, for their advice to find, but are
    // void.
    for (; live > 0 && isAdvisedCall(stack.frames[live]); live--) {
      stack.frames[live].object = null;
      stack.frames[live].forgetRole();
    }
  }

  private static boolean isLive(
      Frame frame, JvmStack real, @Nullable MemberName entering, Map<Executable, Long> running) {
    Executable body = frame.body();
    // The weaver copies a constructor's body into the one that has the frame below.
    if (body == null
        || (body instanceof Constructor<?>
            && frame.stack.frames[frame.index - 1].object == frame.object)) {
      return true;
    }
    MemberName place = MemberName.of(body);
    long left =
        running.computeIfAbsent(body, key -> real.count(place) - (place.equals(entering) ? 1 : 0));
    running.put(body, left - 1);
    return left > 0;
  }

  private static boolean isAdvisedCall(Frame frame) {
    return frame.isOffer || (frame.opener != null && frame.body() == null);
  }
}
