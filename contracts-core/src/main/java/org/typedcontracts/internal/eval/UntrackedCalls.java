package org.typedcontracts.internal.eval;

import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.typedcontracts.internal.WeaverNames;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Weaving;

/**
 * The last look before an invariant is reported. The call stack knows only what woven code told it;
 * the real stack also shows objects that are being built or changed by other code. It does not show
 * receivers, so this goes by their class.
 */
final class UntrackedCalls {
  private static final StackWalker WALKER =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private UntrackedCalls() {}

  /** Whether an instance of {@code server} is in the middle of something on this thread. */
  static boolean mayBeInside(Class<?> server, CallStack stack) {
    List<StackWalker.StackFrame> frames = WALKER.walk(Stream::toList);
    boolean slept = GlobalSettings.wasDormant();
    return isHookOfPlainSuperclass(server, frames)
        || isBeingBuilt(server, frames, slept && !Constructions.isBuilding(stack, server))
        || (slept && beganWhileDormant(server, frames));
  }

  /** A superclass that is not woven calls an override in the middle of its own work. */
  private static boolean isHookOfPlainSuperclass(
      Class<?> server, List<StackWalker.StackFrame> frames) {
    List<StackWalker.StackFrame> users =
        frames.stream()
            .filter(
                frame ->
                    !frame.getClassName().matches("org\\.typedcontracts\\.(internal|aspects)\\..*")
                        && !WeaverNames.isAdded(frame))
            .toList();
    StackWalker.StackFrame hook = users.get(0);
    // Bridges have the hook's name and class.
    return users.stream()
        .dropWhile(
            frame ->
                frame.getDeclaringClass() == hook.getDeclaringClass()
                    && frame.getMethodName().equals(hook.getMethodName()))
        .limit(1)
        .map(StackWalker.StackFrame::getDeclaringClass)
        .anyMatch(
            caller ->
                !caller.isInterface()
                    && caller.isAssignableFrom(server)
                    && hook.getDeclaringClass().isAssignableFrom(server)
                    && !Types.takesPart(caller));
  }

  private static boolean isBeingBuilt(
      Class<?> server, List<StackWalker.StackFrame> frames, boolean wovenToo) {
    boolean untracked = false;
    for (StackWalker.StackFrame frame : frames) {
      Class<?> owner = frame.getDeclaringClass();
      if (owner == ObjectInputStream.class && Serializable.class.isAssignableFrom(server)) {
        return true;
      }
      if (frame.getMethodName().equals("<init>") && owner.isAssignableFrom(server)) {
        untracked |= wovenToo || !Weaving.isStamped(owner);
        if (untracked && owner == server) {
          return true;
        }
      }
    }
    return false;
  }

  /** A method that runs its moved body with no advice in between began before checking was on. */
  private static boolean beganWhileDormant(Class<?> server, List<StackWalker.StackFrame> frames) {
    return IntStream.range(1, frames.size())
        .anyMatch(
            i ->
                frames.get(i).getDeclaringClass().isAssignableFrom(server)
                    && WeaverNames.isMovedFor(
                        frames.get(i - 1).getMethodName(), frames.get(i).getMethodName()));
  }
}
