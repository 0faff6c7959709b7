package org.typedcontracts.linked.v2;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.typedcontracts.internal.released.FormatTwoSite;
import org.typedcontracts.runtime.v2.Ticket;

/**
 * Links the instructions that version 0.2.0 of {@code contracts-linker} put in the place of advice.
 * Each site has four, in which every reference of the member's is an {@code Object}:
 *
 * <pre>{@code
 * Ticket open(Object self)
 * void enter(Ticket ticket, Object self, P... arguments)
 * void exit(R result, Ticket ticket, Object self, P... arguments)
 * void threw(Throwable thrown, Ticket ticket, Object self, P... arguments)
 * }</pre>
 *
 * <p>{@code exit} has no result for a void member. {@code threw} follows any throwable but {@code
 * Served} from {@code enter}, the call or {@code exit}, after the ticket's index has been written
 * to the mode of its status.
 */
public final class Links {
  private Links() {}

  /**
   * The bootstrap method.
   *
   * @param kind {@code call} or {@code body}; for a constructor {@code precondition}, {@code
   *     constructor} or {@code constructed}
   * @param owner at a call, the receiver's static type; otherwise the caller's class
   */
  public static CallSite link(
      MethodHandles.Lookup caller,
      String step,
      MethodType type,
      String kind,
      Class<?> owner,
      String name,
      String descriptor)
      throws ReflectiveOperationException {
    FormatTwoSite site = new FormatTwoSite(caller.lookupClass(), kind, owner, name, descriptor);
    return new ConstantCallSite(site.target(step, type));
  }

  /** Comes right before {@code this(...)}. */
  public static void delegate() {
    org.typedcontracts.linked.v3.Links.delegate();
  }

  /** At the start of a constructor: whether {@code this(...)} has called it. */
  public static boolean isDelegated() {
    return org.typedcontracts.linked.v3.Links.isDelegated();
  }

  /** The ticket if two truth values agree; otherwise one for which nothing is done. */
  public static Ticket onlyIf(Ticket ticket, boolean actual, boolean wanted) {
    return actual == wanted ? ticket : FormatTwoSite.UNTRACKED;
  }
}
