package org.typedcontracts.internal.plan;

import java.io.ObjectInputStream;
import java.io.Serializable;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.JvmStack;
import org.typedcontracts.internal.thread.Place;
import org.typedcontracts.internal.thread.Untracked;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Weaving;

/**
 * The last look before an invariant is reported. The call stack knows only what woven code told it;
 * the JVM's stack also shows objects that are being built or changed by other code. It does not
 * show receivers, so this goes by their class.
 */
public final class UnfinishedWork {
  private UnfinishedWork() {}

  /** Whether an instance of the server is in the middle of something on this thread. */
  public static boolean mayBeOn(Pairing pairing, CallStack stack) {
    JvmStack real = JvmStack.now();
    Class<?> server = pairing.server();
    Place body = pairing.checksItself() && pairing.body() != null ? Place.of(pairing.body()) : null;
    return (body != null && isHookOfPlainSuperclass(server, body, real))
        || isBeingBuilt(server, real)
        || (Untracked.exist() && Untracked.mayBeOn(server, stack, body, real));
  }

  /** A superclass that is not woven calls an override in the middle of its own work. */
  private static boolean isHookOfPlainSuperclass(Class<?> server, Place body, JvmStack real) {
    int index = 0;
    while (index < real.frames().size() && !body.runsIn(real.frames().get(index))) {
      index++;
    }
    do {
      index++;
    } while (index < real.frames().size() && real.isBridge(index));
    if (index >= real.frames().size()) {
      return false;
    }
    Class<?> caller = real.frames().get(index).getDeclaringClass();
    return !caller.isInterface() && caller.isAssignableFrom(server) && !Types.takesPart(caller);
  }

  private static boolean isBeingBuilt(Class<?> server, JvmStack real) {
    boolean unwoven = false;
    for (StackWalker.StackFrame frame : real.frames()) {
      Class<?> owner = frame.getDeclaringClass();
      if (owner == ObjectInputStream.class && Serializable.class.isAssignableFrom(server)) {
        return true;
      }
      if (owner.isAssignableFrom(server) && frame.getMethodName().equals("<init>")) {
        unwoven |= !Weaving.isStamped(owner);
        if (unwoven && owner == server) {
          return true;
        }
      }
    }
    return false;
  }
}
