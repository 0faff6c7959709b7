package org.typedcontracts.internal.policy;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.SkipInvariants;
import org.typedcontracts.internal.view.Overrides;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Views;
import org.typedcontracts.internal.view.Weaving;

/**
 * A member, a client type and a server class: all that is known of a call before its settings.
 *
 * @param standsIn whether the server is its own client, because the caller is not known to hold a
 *     type with a view
 * @param trusting whether contracts may trust the server, as they do everywhere but in a search
 * @param body the body that runs, as {@link Types#methods} has it
 * @param checksItself whether that body is woven; if not, the call site checks
 * @param invariants whether invariants are checked around the member at all
 */
public record Pairing(
    Class<?> client,
    boolean standsIn,
    boolean trusting,
    Class<?> server,
    Executable member,
    Phase phase,
    @Nullable Executable body,
    boolean checksItself,
    boolean invariants) {

  /** A call through the static type {@code held}, which is the client if it has a view. */
  public static Pairing of(Class<?> held, Class<?> server, Executable member, Phase phase) {
    if (!(member instanceof Method method && Types.isVirtual(method))) {
      return new Pairing(
          held,
          false,
          true,
          server,
          member,
          phase,
          member,
          true,
          phase == Phase.END_OF_CONSTRUCTION && !skipInvariants(List.of(member)));
    }
    Overrides overrides = Overrides.of(server, method);
    Method body = overrides.implementationIn(server);
    boolean hasView = Views.of(server, member).trusting().hasMember(held);
    return new Pairing(
        hasView ? held : server,
        !hasView,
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
    return new Pairing(type, false, false, server, member, phase, body, checksItself, invariants);
  }

  /** The same call, around which no invariant is checked. */
  public Pairing withoutInvariants() {
    return new Pairing(
        client, standsIn, trusting, server, member, phase, body, checksItself, false);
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
    return new Percolation(views(), client, server, withInvariants);
  }

  /** The views of all the server's types. */
  public Views views() {
    Views all =
        phase == Phase.END_OF_CONSTRUCTION ? Views.ofInvariants(server) : Views.of(server, member);
    return trusting ? all.trusting() : all;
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
