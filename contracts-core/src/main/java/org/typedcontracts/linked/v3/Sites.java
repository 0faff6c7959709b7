package org.typedcontracts.linked.v3;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.typedcontracts.internal.link.LinkedSite;
import org.typedcontracts.internal.link.SiteTable;

/**
 * Some or all sites of one class. As a record around an immutable list, it lets the JIT treat each
 * site as a constant.
 *
 * <p>The class file describes them in one text, with {@code .kind.owner.name.descriptor} for each.
 * The owner is the internal name of a call's static type, and empty for the other kinds. Types are
 * matched by the ends of their names, so the text survives a tool that moves them to other
 * packages. The kinds are:
 *
 * <ul>
 *   <li>{@code c}: a call.
 *   <li>{@code u}: a call with no handler around it, before a constructor's {@code super(...)}.
 *   <li>{@code b}: the body of a method.
 *   <li>{@code r}: the same, with a handler for {@code Served} around its entry.
 *   <li>{@code p}: the precondition of a constructor. It has no receiver, and ends with its entry.
 *   <li>{@code n}: the body of a constructor, from {@code super(...)} or {@code this(...)} on.
 *   <li>{@code d}: the same, when {@code this(...)} has called the constructor.
 *   <li>{@code -}: a site at which nothing happens. Its other fields are empty.
 * </ul>
 */
public record Sites(List<LinkedSite> all) {
  /**
   * The bootstrap method of the {@code invokedynamic} that loads the sites. A dynamic constant
   * would be shorter, but Java 17 garbles the message of each {@code NullPointerException} in a
   * method that loads one.
   */
  public static CallSite instruction(
      MethodHandles.Lookup caller, String name, MethodType type, String table) {
    return SiteTable.instructionFor(caller.lookupClass(), table);
  }
}
