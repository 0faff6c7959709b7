package org.typedcontracts.internal.plan;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Objects;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.Warnings;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v2.Served;
import org.typedcontracts.runtime.v3.Call;

/** The paper's section 7.3.1 (b): the client's own implementation serves the call. */
final class Redirect {
  private Redirect() {}

  static boolean isPossible(Pairing pairing, boolean skippable) {
    if (pairing.clientImplementation() == null) {
      return false;
    }
    String name = Text.name(pairing.server(), pairing.member());
    if (!skippable && Warnings.isFirst("redirect " + name)) {
      Log.warn(
          "contracts.unsafe=redirect cannot skip the body of {}, so such calls are rejected. {}",
          name,
          pairing.checksItself()
              ? "Rebuild its class, and link it with contracts-linker."
              : "Give it a body in a class that is woven.");
    }
    return skippable;
  }

  /** Runs that implementation and checks its exit. What it throws goes on. */
  static Served serve(Pairing pairing, Plan plan, Frame frame) {
    Method other = Objects.requireNonNull(pairing.clientImplementation());
    MethodHandle detour = withoutDispatch(other).bindTo(frame.self);
    Object result;
    frame.stack.mode = CallStack.RUNNING;
    try {
      result = detour.invokeWithArguments(frame.boxedArguments(other.getParameterTypes()));
    } catch (Throwable thrown) {
      if (thrown instanceof Exception exception) {
        frame.noteThrown(exception);
        exit(plan, frame);
      }
      throw Access.rethrow(thrown);
    }
    frame.returned(Call.bitsOf(result), result);
    exit(plan, frame);
    if (plan.extent().body() instanceof Method skipped
        && result != null
        && !skipped.getReturnType().isPrimitive()
        && !skipped.getReturnType().isInstance(result)) {
      throw new IllegalStateException(
          "contracts.unsafe=redirect cannot return a "
              + result.getClass().getName()
              + " from "
              + Text.name(pairing.server(), skipped)
              + ". Give that method the result type of the one that it overrides.");
    }
    return new Served(result);
  }

  private static void exit(Plan plan, Frame frame) {
    frame.becomeTop();
    frame.stack.mode = CallStack.CHECKING;
    plan.exit(frame);
  }

  private static MethodHandle withoutDispatch(Method method) {
    Class<?> owner = method.getDeclaringClass();
    Redirect.class.getModule().addReads(owner.getModule());
    try {
      return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
          .unreflectSpecial(method, owner)
          .asFixedArity();
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(
          "contracts.unsafe=redirect cannot call "
              + Text.name(owner, method)
              + ". Add \"opens "
              + owner.getPackageName()
              + " to org.typedcontracts;\" to its module.",
          e);
    }
  }
}
