package org.typedcontracts.linked.v3;

import static org.typedcontracts.internal.settings.GlobalSettings.isOff;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.call.Calls;
import org.typedcontracts.internal.link.LinkedSite;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;

/**
 * The methods that linked code calls. The JIT copies them into every checked method, so each does
 * no more than decide whether there is work. A method that throws has ended its call.
 */
public final class Links {
  private Links() {}

  /** Before a call with no argument. */
  public static Ticket call(@Nullable Object receiver, Sites sites, int index) {
    return isOff() ? Frame.NONE : sites.all().get(index).beginCall(receiver, 0, null);
  }

  /** Before a call with one {@code int}. */
  public static Ticket call(@Nullable Object receiver, int argument, Sites sites, int index) {
    return isOff() ? Frame.NONE : sites.all().get(index).beginCall(receiver, argument, null);
  }

  /** Before a call with one reference. */
  public static Ticket call(
      @Nullable Object receiver, @Nullable Object argument, Sites sites, int index) {
    return isOff() ? Frame.NONE : sites.all().get(index).beginCall(receiver, 0, argument);
  }

  /** Before any other call. {@code with} and {@link #enter} follow. */
  public static Ticket openCall(@Nullable Object receiver, Sites sites, int index) {
    return isOff() ? Frame.NONE : sites.all().get(index).openCall(receiver);
  }

  /** At any site that is not a call, with no parameter. The receiver is null if there is none. */
  public static Ticket body(@Nullable Object self, Sites sites, int index) {
    LinkedSite site = sites.all().get(index);
    return isOff() ? site.skip(self) : site.begin(self, 0, null);
  }

  /** The same with one {@code int}. */
  public static Ticket body(@Nullable Object self, int argument, Sites sites, int index) {
    LinkedSite site = sites.all().get(index);
    return isOff() ? site.skip(self) : site.begin(self, argument, null);
  }

  /** The same with one reference. */
  public static Ticket body(
      @Nullable Object self, @Nullable Object argument, Sites sites, int index) {
    LinkedSite site = sites.all().get(index);
    return isOff() ? site.skip(self) : site.begin(self, 0, argument);
  }

  /** The same with any other parameters. {@code with} and {@link #enterBody} follow. */
  public static Ticket openBody(@Nullable Object self, Sites sites, int index) {
    LinkedSite site = sites.all().get(index);
    return isOff() ? site.skip(self) : site.open(self);
  }

  /** Passes the next argument. */
  public static Ticket with(Ticket ticket, int argument) {
    return with(ticket, (long) argument);
  }

  /** Passes the next argument. */
  public static Ticket with(Ticket ticket, long argument) {
    return ticket == Frame.NONE ? ticket : ((Frame) ticket).with(argument, null);
  }

  /** Passes the next argument. */
  public static Ticket with(Ticket ticket, float argument) {
    return with(ticket, (double) argument);
  }

  /** Passes the next argument. */
  public static Ticket with(Ticket ticket, double argument) {
    return with(ticket, Double.doubleToRawLongBits(argument));
  }

  /** Passes the next argument. */
  public static Ticket with(Ticket ticket, @Nullable Object argument) {
    return ticket == Frame.NONE ? ticket : ((Frame) ticket).with(0, argument);
  }

  /** Checks the entry of a body, and returns the ticket to keep. */
  public static Ticket enterBody(Ticket ticket, Sites sites, int index) {
    return ticket == Frame.NONE ? ticket : sites.all().get(index).enter((Frame) ticket);
  }

  /** The same for a call or a constructor. */
  public static Ticket enter(Ticket ticket) {
    return ticket == Frame.NONE ? ticket : Calls.enter((Frame) ticket);
  }

  /** After a method or constructor has returned nothing. Linked code drops the result. */
  public static Ticket exit(Ticket ticket) {
    exit(0L, ticket);
    return ticket;
  }

  /** After a method has returned this result, which comes back. */
  public static int exit(int result, Ticket ticket) {
    exit((long) result, ticket);
    return result;
  }

  /** After a method has returned this result, which comes back. */
  public static long exit(long result, Ticket ticket) {
    if (ticket != Frame.NONE) {
      Calls.returned((Frame) ticket, result, null);
    }
    return result;
  }

  /** After a method has returned this result, which comes back. */
  public static float exit(float result, Ticket ticket) {
    exit((double) result, ticket);
    return result;
  }

  /** After a method has returned this result, which comes back. */
  public static double exit(double result, Ticket ticket) {
    exit(Double.doubleToRawLongBits(result), ticket);
    return result;
  }

  /**
   * After a method has returned this reference. If its declared type is {@code CompletionStage} or
   * {@code CompletableFuture}, linked code goes on with what comes back, so that a check can
   * replace the future. Otherwise it goes on with its own copy.
   */
  public static @Nullable Object exit(@Nullable Object result, Ticket ticket) {
    if (ticket != Frame.NONE) {
      Calls.returned((Frame) ticket, 0, result);
    }
    return result;
  }

  /**
   * After the call that begins a for-each loop. PIT knows such a loop by a call that returns an
   * iterator right before it, and would otherwise mutate its hidden condition.
   */
  public static @Nullable Iterator<?> exit(@Nullable Iterator<?> result, Ticket ticket) {
    exit((Object) result, ticket);
    return result;
  }

  /** As {@code exit}, in the body of a method. */
  public static Ticket exitBody(Ticket ticket, Sites sites, int index) {
    exitBody(null, ticket, sites, index);
    return ticket;
  }

  /** As {@code exit}, in the body of a method. */
  public static int exitBody(int result, Ticket ticket, Sites sites, int index) {
    if (ticket != Frame.NONE) {
      sites.all().get(index).returned((Frame) ticket, result, null);
    }
    return result;
  }

  /** As {@code exit}, in the body of a method. */
  public static long exitBody(long result, Ticket ticket, Sites sites, int index) {
    if (ticket != Frame.NONE) {
      sites.all().get(index).returned((Frame) ticket, result, null);
    }
    return result;
  }

  /** As {@code exit}, in the body of a method. */
  public static float exitBody(float result, Ticket ticket, Sites sites, int index) {
    if (ticket != Frame.NONE) {
      sites.all().get(index).returned((Frame) ticket, Double.doubleToRawLongBits(result), null);
    }
    return result;
  }

  /** As {@code exit}, in the body of a method. */
  public static double exitBody(double result, Ticket ticket, Sites sites, int index) {
    if (ticket != Frame.NONE) {
      sites.all().get(index).returned((Frame) ticket, Double.doubleToRawLongBits(result), null);
    }
    return result;
  }

  /** As {@code exit}, in the body of a method. */
  public static @Nullable Object exitBody(
      @Nullable Object result, Ticket ticket, Sites sites, int index) {
    if (ticket != Frame.NONE) {
      sites.all().get(index).returned((Frame) ticket, 0, result);
    }
    return result;
  }

  /** In the handler of a call or a method, which also sees what {@code exit} throws. */
  public static Throwable threw(Throwable thrown, Ticket ticket) {
    if (ticket != Frame.NONE) {
      Calls.threw((Frame) ticket, thrown);
    }
    return thrown;
  }

  /**
   * In the handler of a constructor. Nothing is checked there, so it has the shape of a {@code
   * finally} block whose other copies call {@code exit}, and coverage tools take it for one.
   */
  public static Ticket abandon(Ticket ticket) {
    if (ticket != Frame.NONE) {
      ((Frame) ticket).close();
    }
    return ticket;
  }

  /** Comes right before {@code this(...)}. Linked code drops the result. */
  public static boolean delegate() {
    CallStack.current().isDelegating = true;
    return true;
  }

  /** At the start of a constructor that {@code this(...)} can reach: whether it has. */
  public static boolean isDelegated() {
    CallStack stack = CallStack.current();
    boolean delegated = stack.isDelegating;
    stack.isDelegating = false;
    return delegated;
  }

  /** Picks the index of a site, where a branch would show in coverage and mutation reports. */
  public static int choose(boolean delegated, int ifDelegated, int otherwise) {
    return delegated ? ifDelegated : otherwise;
  }
}
