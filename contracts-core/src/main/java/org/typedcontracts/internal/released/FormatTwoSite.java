package org.typedcontracts.internal.released;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.call.Calls;
import org.typedcontracts.internal.call.ClientSite;
import org.typedcontracts.internal.call.ServerSite;
import org.typedcontracts.internal.call.Site;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.runtime.v2.Ticket;
import org.typedcontracts.runtime.v3.Call;

/** The four {@code invokedynamic} instructions of one site of format 2, bound to today's steps. */
public final class FormatTwoSite {
  /**
   * The ticket of a call that is not tracked. What a handler writes to its status has no effect.
   */
  public static final Ticket UNTRACKED = new OldTicket(Frame.NONE.stack, 0);

  /** A handler writes the index to the mode of the stack, which still means what it did. */
  private static final class OldTicket extends Ticket {
    Frame frame = Frame.NONE;

    OldTicket(CallStack stack, int index) {
      super(stack, index, 0);
    }
  }

  private final Site site;
  private final @Nullable MemberName body;

  /** Takes the parameters of the bootstrap method. */
  public FormatTwoSite(
      Class<?> holder, String kind, Class<?> owner, String name, String descriptor) {
    if (kind.equals("call")) {
      site = new ClientSite(holder, owner.getName(), name, descriptor, false);
      body = null;
      return;
    }
    Phase phase =
        switch (kind) {
          case "body" -> Phase.WHOLE;
          case "precondition" -> Phase.CONSTRUCTOR_ENTRY;
          case "constructor" -> Phase.CONSTRUCTOR_EXIT;
          case "constructed" -> Phase.END_OF_CONSTRUCTION;
          default -> throw new IllegalArgumentException(kind);
        };
    body = new MemberName(owner, name, descriptor);
    ServerSite server = new ServerSite(body, phase);
    server.allowSkipping();
    site = server;
  }

  /** The target of an instruction, which is the method of its name. */
  public MethodHandle target(String step, MethodType type) throws ReflectiveOperationException {
    MethodHandles.Lookup own = MethodHandles.lookup();
    if (step.equals("open")) {
      return own.bind(this, step, type);
    }
    MethodType boxed =
        MethodType.methodType(void.class, Object.class, Ticket.class, Object.class, Object[].class);
    MethodHandle method = own.bind(this, step, boxed);
    if (type.parameterType(0) == Ticket.class) {
      method = MethodHandles.insertArguments(method, 0, (Object) null);
    }
    int fixed = method.type().parameterCount() - 1;
    return method.asCollector(Object[].class, type.parameterCount() - fixed).asType(type);
  }

  Ticket open(@Nullable Object self) {
    CallStack stack = CallStack.current();
    return stack.isSuspended() || site.ignores(self)
        ? UNTRACKED
        : new OldTicket(stack, stack.tidy(body).index + 1);
  }

  void enter(
      @Nullable Object nothing,
      Ticket ticket,
      @Nullable Object self,
      @Nullable Object[] arguments) {
    if (ticket != UNTRACKED) {
      ((OldTicket) ticket).frame = Calls.enter(site.open(self).withBoxed(arguments));
    }
  }

  void exit(
      @Nullable Object result, Ticket ticket, @Nullable Object self, @Nullable Object[] arguments) {
    if (ticket != UNTRACKED) {
      Calls.returned(((OldTicket) ticket).frame, Call.bitsOf(result), result);
    }
  }

  void threw(Object thrown, Ticket ticket, @Nullable Object self, @Nullable Object[] arguments) {
    if (ticket != UNTRACKED) {
      Calls.threw(((OldTicket) ticket).frame, (Throwable) thrown);
      ((CallStack) ticket.status).tidy(null);
    }
  }
}
