package org.typedcontracts.internal.thread;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes away the frames that advice could not close because the JVM's stack had overflowed. Linked
 * code leaves none, since it marks its frame without a call.
 */
public final class Leftovers {
  private Leftovers() {}

  /**
   * Compares the stack with the JVM's.
   *
   * @param entering a body that has begun and has no frame yet
   */
  public static void drop(CallStack stack, @Nullable Place entering) {
    JvmStack real = JvmStack.now();
    Map<Executable, Long> running = new HashMap<>();
    int live = 0;
    while (live < stack.depth && isLive(stack.frames[live + 1], real, entering, running)) {
      live++;
    }
    stack.closeAbove(live);
    // The JVM's stack does not show call sites. Theirs stay, for their advice to find, but are
    // void.
    for (Frame frame = stack.top();
        live > 0 && isAdvisedCall(frame);
        frame = stack.frames[--live]) {
      frame.object = null;
      frame.role = null;
    }
    stack.hasOverflowed = false;
  }

  private static boolean isLive(
      Frame frame, JvmStack real, @Nullable Place entering, Map<Executable, Long> running) {
    Executable body = frame.role == null ? null : frame.role.body;
    if (body == null) {
      return frame.state != Frame.ENDED;
    }
    if (body instanceof Constructor<?>
        && frame.stack.frames[frame.index - 1].object == frame.object) {
      return true; // The weaver has copied this body into the constructor that has the frame below.
    }
    Place place = Place.of(body);
    long left =
        running.computeIfAbsent(body, key -> real.count(place) - (place.equals(entering) ? 1 : 0));
    running.put(body, left - 1);
    return left > 0;
  }

  private static boolean isAdvisedCall(Frame frame) {
    return frame.state == Frame.OFFERING
        || (frame.opener != null && (frame.role == null || frame.role.body == null));
  }
}
