package org.typedcontracts.internal.trial;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.audit.judge.AuditCheck;
import org.typedcontracts.internal.call.Calls;
import org.typedcontracts.internal.call.Route;
import org.typedcontracts.internal.call.Routes;
import org.typedcontracts.internal.call.Updates;
import org.typedcontracts.internal.neighbours.Proxies;
import org.typedcontracts.internal.plan.Oracle;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v2.Olds;
import org.typedcontracts.runtime.v3.Call;

/**
 * The call site of a search, for one member of one class. It has each call judged there, whether or
 * not the body is woven, and throws the violation that is found.
 */
public final class Trial {
  private static final @Nullable Object[] NO_ARGUMENTS = {};

  private final Oracle oracle;
  private final Pairing pairing;
  private final Route route;

  /** For calls of a method through a client's type, or of a constructor or static method. */
  public Trial(Class<?> client, Class<?> server, Executable member) {
    this(client, server, member, Phase.WHOLE);
  }

  private Trial(Class<?> client, Class<?> server, Executable member, Phase phase) {
    route =
        phase == Phase.WHOLE
            ? Routes.calledBy(client, server, client, member)
            : Routes.of(server, client, member, phase);
    pairing = route.pairing().heldAs(client);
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
    return Proxies.behindAll(receiver);
  }

  /** The clauses, and what has become of them. */
  public Oracle oracle() {
    return oracle;
  }

  /** As {@link Oracle#admits}. */
  public boolean admits(@Nullable Object self, @Nullable Object[] arguments) {
    return suspended(() -> oracle.admits(Call.of(self, arguments)));
  }

  /** As {@link Oracle#explain}. */
  public void explain(@Nullable Object self, @Nullable Object[] arguments, Parts parts) {
    suspended(
        () -> {
          oracle.explain(Call.of(self, arguments), parts);
          return true;
        });
  }

  /** Checks the exit of what {@link #ofNew} describes. */
  public void checkNew(Object made) {
    suspended(
        () -> {
          oracle.exit(Call.of(made, NO_ARGUMENTS), new Olds(0));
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
    CallStack stack = CallStack.current();
    Duty duty =
        new Judged(audit == null ? new Duty.Unchecked((Executable) null) : auditInto(audit));
    stack.tidy(null);
    Frame frame = Calls.stepsOf(duty).open(stack, self, 0);
    frame.offer(route.checked, self).withBoxed(arguments);
    try {
      Calls.enter(frame);
    } catch (Exception preempting) {
      return Ending.throwing(preempting);
    }
    Object result;
    try {
      result = body.call();
    } catch (Throwable thrown) {
      frame.ended = true;
      Calls.threw(frame, thrown);
      if (thrown instanceof Exception exception) {
        return Ending.throwing(exception);
      }
      throw Access.rethrow(thrown);
    }
    Calls.returned(frame, Call.bitsOf(result), result);
    return Ending.returning(result);
  }

  /** The duty of one call: to satisfy the oracle, after an audit has had its look. */
  private final class Judged implements Duty {
    private Duty watched;
    private Olds olds = new Olds(0);

    Judged(Duty watched) {

      this.watched = watched;
    }

    @Override
    public Extent extent() {
      return new Extent(null, true, true, true);
    }

    @Override
    public Duty enter(Frame frame) {
      frame.stack.isJudgingSearch = true;
      try {
        watched = watched.enter(frame);
        olds = oracle.enter(frame);
        return this;
      } finally {
        frame.stack.isJudgingSearch = false;
      }
    }

    @Override
    public void exit(Frame frame) {
      frame.stack.isJudgingSearch = true;
      try {
        judgeExit(frame);
      } finally {
        frame.stack.isJudgingSearch = false;
      }
    }

    private void judgeExit(Frame frame) {
      watched.exit(frame);
      if (pairing.member() instanceof Method) {
        oracle.exit(frame, olds);
      } else if (!frame.hasThrown()) {
        frame.self = frame.referenceAt(Call.OUTCOME);
        oracle.exit(frame, olds);
      }
    }
  }

  private Duty auditInto(Path directory) {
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
