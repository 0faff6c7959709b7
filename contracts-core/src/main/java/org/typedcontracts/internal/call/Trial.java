package org.typedcontracts.internal.call;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.audit.judge.AuditCheck;
import org.typedcontracts.internal.plan.Check;
import org.typedcontracts.internal.plan.Ending;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.plan.Oracle;
import org.typedcontracts.internal.plan.Promise;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Role;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v2.Olds;

/**
 * The call site of a search, for one member of one class. It judges each call itself, whether or
 * not the body is woven, and throws the violation that it finds.
 */
public final class Trial {
  private final Oracle oracle;
  private final Pairing pairing;
  private final Route route;

  /** For calls of a method through a client's type, or of a constructor or static method. */
  public Trial(Class<?> client, Class<?> server, Executable member) {
    this(client, server, member, Phase.WHOLE);
  }

  private Trial(Class<?> client, Class<?> server, Executable member, Phase phase) {
    route = Routes.of(server, client, member, phase);
    pairing = route.pairing.heldAs(client);
    oracle = new Oracle(pairing);
  }

  /**
   * For the invariants of an object that a constructor or a factory has just made, if it is known
   * which.
   */
  public static Trial ofNew(Class<?> client, Class<?> server, @Nullable Executable maker) {
    return new Trial(
        client,
        server,
        maker instanceof Constructor ? maker : Updates.NO_MEMBER,
        Phase.END_OF_CONSTRUCTION);
  }

  /**
   * Makes this thread one that searches: whatever the settings are, each violation is thrown and
   * none is told.
   */
  public static Runnable beginOnThisThread() {
    CallStack stack = CallStack.current();
    stack.isInTrial = true;
    return stack.override(Settings.DEFAULTS);
  }

  /** The object whose state the clauses read when a call is made on this one. */
  public static Object serverBehind(Object receiver) {
    return Updates.behindProxies(receiver);
  }

  /** The clauses, and what has become of them. */
  public Oracle oracle() {
    return oracle;
  }

  /** As {@link Oracle#admits}. */
  public boolean admits(@Nullable Object self, @Nullable Object[] arguments) {
    return suspended(() -> oracle.admits(new Invocation(self, arguments, false)));
  }

  /** As {@link Oracle#explain}. */
  public void explain(@Nullable Object self, @Nullable Object[] arguments, Parts parts) {
    suspended(
        () -> {
          oracle.explain(new Invocation(self, arguments, false), parts);
          return true;
        });
  }

  /** Checks the exit of what {@link #ofNew} describes. */
  public void checkNew(Object made) {
    suspended(
        () -> {
          oracle.exit(
              new Invocation(made, Invocation.NO_ARGUMENTS, false), new Olds(0), Ending.NONE);
          return true;
        });
  }

  /**
   * Makes a call that {@link #admits} allows.
   *
   * @param audit the directory of an audit that is to see it, if any
   */
  public Ending call(
      @Nullable Object self,
      @Nullable Object[] arguments,
      Callable<@Nullable Object> body,
      @Nullable Path audit) {
    Invocation call = new Invocation(self, arguments, false);
    Frame frame = CallStack.current().next(null);
    try {
      frame.open(self);
      frame.stack.mode = CallStack.CHECKING;
      Role watched;
      Olds olds;
      try {
        watched = audit == null ? route.unchecked : auditInto(audit).enter(frame, call);
        olds = oracle.enter(call);
      } catch (Exception preempting) {
        return Ending.throwing(preempting);
      }
      frame.proceed(new Role(null));
      if (self != null) {
        route.checked.announce(frame, self);
      }
      Ending ending = endingOf(body);
      frame.beginExit();
      if (watched instanceof Promise promise) {
        promise.exit(frame, call, ending);
      }
      if (pairing.member() instanceof Method) {
        oracle.exit(call, olds, ending);
      } else if (ending.thrown() == null) {
        oracle.exit(new Invocation(ending.result(), arguments, false), olds, Ending.NONE);
      }
      return ending;
    } finally {
      frame.stack.mode = frame.index;
      frame.close();
    }
  }

  private Check auditInto(Path directory) {
    Settings watching =
        Settings.DEFAULTS.with(
            Map.of(
                "contracts.policy",
                "off",
                "contracts.audit",
                directory.toString(),
                "contracts.values",
                GlobalSettings.get().values().getOrDefault("contracts.values", "")));
    return new AuditCheck(pairing, watching.rulesFor(pairing.server()), pairing.invariants());
  }

  /** Runs code that has no contract. */
  public static Ending endingOf(Callable<@Nullable Object> body) {
    try {
      return Ending.returning(body.call());
    } catch (Exception thrown) {
      return Ending.throwing(thrown);
    }
  }

  private static boolean suspended(BooleanSupplier work) {
    CallStack stack = CallStack.current();
    int before = stack.mode;
    stack.mode = CallStack.CHECKING;
    try {
      return work.getAsBoolean();
    } finally {
      stack.mode = before;
    }
  }
}
