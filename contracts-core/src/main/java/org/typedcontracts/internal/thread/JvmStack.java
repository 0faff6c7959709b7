package org.typedcontracts.internal.thread;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.report.Trace;
import org.typedcontracts.internal.view.Types;

/**
 * The frames that the JVM has for this thread, innermost first. They show code but no object.
 * Reflection's and those of lambdas' classes are among them.
 */
public record JvmStack(List<StackWalker.StackFrame> frames) {
  private static final StackWalker WALKER =
      StackWalker.getInstance(
          Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES));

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

  /** The frames below a body, or with null from the call site on, less ours and javac's bridges. */
  public List<StackWalker.StackFrame> callersOf(@Nullable MemberName body) {
    int first = 0;
    while (body != null && first < frames.size() && !body.runsIn(frames.get(first))) {
      first++;
    }
    return IntStream.range(body == null ? 0 : first + 1, frames.size())
        .filter(i -> !isBridge(i))
        .mapToObj(frames::get)
        .filter(frame -> Trace.isUsers(frame) && !frame.getMethodName().startsWith("access$"))
        .toList();
  }

  /** Whether the frame at an index only passes its call on to the method above it. */
  private boolean isBridge(int index) {
    return index > 0 && Types.isBridgeTo(frames.get(index), frames.get(index - 1));
  }
}
