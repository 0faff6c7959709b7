package org.typedcontracts.internal.thread;

import java.lang.reflect.Executable;
import java.util.Map;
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

  /** By a body's class, then its name and parameters. Names of classes pin no loader. */
  private static final ClassValue<Map<String, Set<String>>> RECEIVERS =
      new ClassValue<>() {
        @Override
        protected Map<String, Set<String>> computeValue(Class<?> owner) {
          return new ConcurrentHashMap<>();
        }
      };

  private static volatile boolean any;

  private UntrackedCalls() {}

  /** Notes a body and the class of its receiver; null stands for every class. */
  public static void note(MemberName body, @Nullable Class<?> receiver) {
    any = true;
    RECEIVERS
        .get(body.owner())
        .computeIfAbsent(
            body.name().concat(body.parameters()), key -> ConcurrentHashMap.newKeySet())
        .add(receiver == null ? ANY_CLASS : receiver.getName());
  }

  /** Whether any body has run without a frame. */
  public static boolean exist() {
    return any;
  }

  /**
   * Whether a call without a frame is in progress that may be on an object of a class.
   *
   * @param current the body of the top frame, which has no role while it is being checked
   */
  public static boolean mayBeOn(
      Class<?> receiver, CallStack stack, @Nullable MemberName current, JvmStack real) {
    for (Class<?> owner : Types.downTo(receiver)) {
      for (Map.Entry<String, Set<String>> ran : RECEIVERS.get(owner).entrySet()) {
        int open = ran.getKey().indexOf('(');
        MemberName place =
            new MemberName(owner, ran.getKey().substring(0, open), ran.getKey().substring(open));
        if ((ran.getValue().contains(receiver.getName()) || ran.getValue().contains(ANY_CLASS))
            && real.count(place) > tracked(stack, place) + (place.equals(current) ? 1 : 0)) {
          return true;
        }
      }
    }
    return false;
  }

  private static int tracked(CallStack stack, MemberName place) {
    int count = 0;
    for (int index = 1; index < stack.depth; index++) {
      Executable body = stack.frames[index].body();
      count += body != null && MemberName.of(body).equals(place) ? 1 : 0;
    }
    return count;
  }
}
