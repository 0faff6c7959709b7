package org.typedcontracts.internal.policy;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.SkipInvariants;
import org.typedcontracts.internal.view.OutsideScope;
import org.typedcontracts.internal.view.Overrides;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Views;
import org.typedcontracts.internal.view.Weaving;

/**
 * A member, a client type and a server class: all that is known of a call before its settings.
 *
 * @param held the client; or the caller's static type, if only ready-made contracts give that a
 *     view and the server stands in for it
 * @param standsIn whether the server is its own client, because the caller is not known to hold a
 *     type with a view
 * @param running false in a search, which asks all that ready-made contracts say
 * @param body the body that runs, as {@link Types#methods} has it
 * @param checksItself whether that body is woven; if not, the call site checks
 * @param invariants whether invariants are checked around the member at all
 */
public record Pairing(
    OutsideScope outside,
    Class<?> client,
    Class<?> held,
    boolean standsIn,
    boolean running,
    Class<?> server,
    Executable member,
    Phase phase,
    @Nullable Executable body,
    boolean checksItself,
    boolean invariants) {

  /** A call through the static type {@code held}, which is the client if it has a view. */
  public static Pairing of(
      OutsideScope outside, Class<?> held, Class<?> server, Executable member, Phase phase) {
    if (!(member instanceof Method method && Types.isVirtual(method))) {
      boolean invariants = phase == Phase.END_OF_CONSTRUCTION && !skipInvariants(List.of(member));
      return new Pairing(
          outside, held, held, false, true, server, member, phase, member, true, invariants);
    }
    Overrides overrides = Overrides.of(server, method);
    Method body = overrides.implementationIn(server);
    Views views = Views.of(outside, server, member).running();
    boolean hasView = views.hasMember(held);
    // A ready-made view must not take the place of a server that would be its own client.
    Views users = views.withoutReadyMade();
    boolean isClient = hasView && (users.hasMember(held) || !users.hasMember(server));
    return new Pairing(
        outside,
        isClient ? held : server,
        hasView ? held : server,
        !isClient,
        true,
        server,
        member,
        phase,
        body,
        body != null && Types.takesPart(body.getDeclaringClass()) && Weaving.checksItself(body),
        !isToString(method) && !skipInvariants(overrides.all()));
  }

  /** The same call from a search that holds a type, whether or not that has a view. */
  public Pairing heldAs(Class<?> type) {
    return new Pairing(
        outside, type, type, false, false, server, member, phase, body, checksItself, invariants);
  }

  /** The same call, around which no invariant is checked. */
  public Pairing withoutInvariants() {
    return with(checksItself, false);
  }

  /** The same call, which its call site checks even if the body is woven. */
  public Pairing checkedAtCallSite() {
    return with(false, invariants);
  }

  private Pairing with(boolean inBody, boolean withInvariants) {
    return new Pairing(
        outside,
        client,
        held,
        standsIn,
        running,
        server,
        member,
        phase,
        body,
        inBody,
        withInvariants);
  }

  /** Whether the caller's static type adds nothing to what the server would check by itself. */
  public boolean ignoresTheCaller() {
    return standsIn && held == server;
  }

  /** The body, if it runs the checks itself. */
  public @Nullable Executable wovenBody() {
    return checksItself ? body : null;
  }

  /** Whether clauses have an object to look at. */
  public boolean hasReceiver() {
    return phase != Phase.CONSTRUCTOR_ENTRY && !Modifier.isStatic(member.getModifiers());
  }

  /** The policies' formulas for this call. */
  public Percolation percolation(boolean withInvariants) {
    return new Percolation(views(), client, held, server, withInvariants);
  }

  /** The views of all the server's types. */
  public Views views() {
    Views all =
        phase == Phase.END_OF_CONSTRUCTION
            ? Views.ofInvariants(outside, server)
            : Views.of(outside, server, member);
    return running ? all.running() : all;
  }

  /** Whether the call site checks a synchronized body, whose monitor it cannot hold throughout. */
  public boolean losesMonitor() {
    return !checksItself && body != null && Modifier.isSynchronized(body.getModifiers());
  }

  /** Whether no subclass can override the body. */
  public boolean hasFinalBody() {
    return body != null && Modifier.isFinal(body.getModifiers());
  }

  /** The body that the client type has; null if that is none or the server's. */
  public @Nullable Method clientImplementation() {
    Method other = Overrides.of(server, (Method) member).implementationIn(client);
    return other == null || other.equals(body) ? null : other;
  }

  private static boolean isToString(Method method) {
    return method.getName().equals("toString") && method.getParameterCount() == 0;
  }

  private static boolean skipInvariants(List<? extends Executable> declarations) {
    for (Executable declaration : declarations) {
      if (!Types.isJdks(declaration.getDeclaringClass())
          && declaration.isAnnotationPresent(SkipInvariants.class)) {
        return true;
      }
    }
    return false;
  }
}
