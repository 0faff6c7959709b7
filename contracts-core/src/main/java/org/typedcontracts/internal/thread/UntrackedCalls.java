package org.typedcontracts.internal.thread;

import java.lang.reflect.Executable;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.view.Types;

/**
 * Remembers which bodies have run on which classes while checking was off. Such a call has no
 * frame, and may have its object's invariant broken for the moment when checking is switched on.
 */
public final class UntrackedCalls {
  private static final String ANY_CLASS = "*";

  /** By a body's class. The receivers are given by name, since that pins no loader. */
  private static final ClassValue<Set<Run>> RUNS =
      new ClassValue<>() {
        @Override
        protected Set<Run> computeValue(Class<?> owner) {
          return ConcurrentHashMap.newKeySet();
        }
      };

  private record Run(MemberName body, String receiver) {
    // Written out, since the generated methods take long to link and this runs at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Run run && run.receiver.equals(receiver) && run.body.matches(body);
    }

    @Override
    public int hashCode() {
      return 31 * body.name().hashCode() + receiver.hashCode();
    }
  }

  private static volatile boolean any;

  private UntrackedCalls() {}

  /** Notes a body and the class of its receiver; null stands for any class. */
  public static void note(MemberName body, @Nullable Class<?> receiver) {
    if (!any) {
      any = true;
    }
    RUNS.get(body.owner()).add(new Run(body, receiver == null ? ANY_CLASS : receiver.getName()));
  }

  /** Whether any body has run while checking was off. */
  public static boolean exist() {
    return any;
  }

  /**
   * Whether a call without a frame is in progress that may be on an object of a class.
   *
   * @param current the body of the top frame, which is being checked
   */
  public static boolean mayBeOn(
      Class<?> receiver, CallStack stack, @Nullable MemberName current, JvmStack real) {
    return Types.downTo(receiver).stream()
        .flatMap(owner -> RUNS.get(owner).stream())
        .filter(
            run -> run.receiver().equals(ANY_CLASS) || run.receiver().equals(receiver.getName()))
        .map(Run::body)
        .anyMatch(
            body -> real.count(body) > framesOf(body, stack) + (body.matches(current) ? 1 : 0));
  }

  private static int framesOf(MemberName body, CallStack stack) {
    int count = 0;
    for (int index = 1; index < stack.depth; index++) {
      Executable opened = stack.frames[index].body();
      count += opened != null && body.matches(MemberName.of(opened)) ? 1 : 0;
    }
    return count;
  }
}
