package org.typedcontracts.internal.thread;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.typedcontracts.internal.view.Types;

/** The frames that the JVM has for this thread, innermost first. They show code but no object. */
public record JvmStack(List<StackWalker.StackFrame> frames) {
  private static final StackWalker WALKER =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  /** Walks the whole stack, which takes microseconds. */
  public static JvmStack now() {
    return new JvmStack(WALKER.walk(Stream::toList));
  }

  /** How many calls of a member are in progress. A covariant bridge does not count. */
  long count(MemberName place) {
    return IntStream.range(0, frames.size())
        .filter(i -> place.runsIn(frames.get(i)) && !isBridge(i))
        .count();
  }

  /** Whether the frame at an index only passes its call on to the method above it. */
  public boolean isBridge(int index) {
    return index > 0 && Types.isBridgeTo(frames.get(index), frames.get(index - 1));
  }
}
