package org.typedcontracts.internal.thread;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the frames that advice could not close because the JVM's stack had overflowed. Linked code
 * needs no such help, since it says that its call has ended without making another.
 */
final class OverflowRepair {
  private OverflowRepair() {}

  /**
   * Compares the stack with the JVM's.
   *
   * @param entering a body that has begun and has no frame yet
   */
  static void closeEnded(CallStack stack, @Nullable MemberName entering) {
    JvmStack real = JvmStack.now();
    Map<Executable, Long> running = new HashMap<>();
    int live = 0;
    while (live < stack.depth && isLive(stack.frames[live + 1], real, entering, running)) {
      live++;
    }
    // The JVM's stack does not show call sites, so those of advice count as ended.
    while (live > 0 && stack.frames[live].opener() != null && stack.frames[live].body() == null) {
      live--;
    }
    stack.closeAbove(live);
  }

  private static boolean isLive(
      Frame frame, JvmStack real, @Nullable MemberName entering, Map<Executable, Long> running) {
    Executable body = frame.body();
    // The weaver copies a constructor's body into the one that has the frame below.
    if (body == null
        || (body instanceof Constructor<?>
            && frame.stack.frames[frame.index - 1].self == frame.self)) {
      return true;
    }
    MemberName name = MemberName.of(body);
    long left =
        running.computeIfAbsent(body, key -> real.count(name) - (name.matches(entering) ? 1 : 0));
    running.put(body, left - 1);
    return left > 0;
  }
}
