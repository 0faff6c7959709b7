package org.typedcontracts.internal.call;

import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Loaders;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Warnings;
import org.typedcontracts.internal.neighbours.Proxies;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.internal.thread.Steps;
import org.typedcontracts.internal.view.ClauseIndex;
import org.typedcontracts.internal.view.OutsideScope;
import org.typedcontracts.internal.view.Types;

/**
 * One place in woven code: a call, the body of a method, or a step of a constructor. It remembers
 * the route for each class of receiver that it has met.
 *
 * <p>Threads share these caches without a lock. Each value is right by itself, so a thread that
 * misses another's write only looks the value up again.
 */
public abstract sealed class Site permits ClientSite, ServerSite {
  private static final ClassTable<Route> NO_ROUTES = new ClassTable<>();

  /** The class whose code this is. */
  final Class<?> holder;

  /** The name of the method, or {@link Types#CONSTRUCTOR}. */
  final String name;

  final String descriptor;

  /** The first class of receivers that no clause concerns here. */
  @Nullable Class<?> idle;

  /** The routes to all classes; null for those that no clause concerns. */
  private ClassTable<Route> routes = NO_ROUTES;

  private @Nullable Executable member;

  Site(Class<?> holder, String name, String descriptor) {
    this.holder = holder;
    this.name = name;
    this.descriptor = descriptor;
  }

  /** Whether a call is known to need nothing. This is all that most calls cost. */
  public abstract boolean ignores(@Nullable Object self);

  /**
   * Picks the frame for a call, as {@link Steps#open} does. The arguments and {@link Calls#enter}
   * follow.
   */
  public abstract Frame open(@Nullable Object self);

  /** The route to a class of receivers, where nothing is offered; null if there is no work. */
  abstract @Nullable Route resolve(Class<?> receiver);

  /** The route for a receiver, or null if no clause concerns it. */
  final @Nullable Route routeTo(Class<?> receiver) {
    ClassTable<Route> known = routes;
    Route route = known.get(receiver);
    return route != null || known.contains(receiver) ? route : learn(receiver);
  }

  private @Nullable Route learn(Class<?> receiver) {
    // The first site in a JVM reads the settings. If they are off, nothing else may be loaded.
    GlobalSettings.load();
    if (GlobalSettings.isOff()) {
      return null;
    }
    OutsideScope scope = OutsideScope.of(receiver).withThoseOf(holder, receiver, name);
    Route route =
        Proxies.isProxy(receiver) || ClauseIndex.mayConcern(scope, receiver, name)
            ? resolve(receiver)
            : null;
    route = route == null || route.isIdle() ? null : route;
    if (mayKeep(receiver)) {
      routes = routes.with(receiver, route);
      if (route == null && idle == null) {
        idle = receiver;
      }
    }
    return route;
  }

  /** How many parameters the member has. */
  public final int parameterCount() {
    return MethodTypeDesc.ofDescriptor(descriptor.substring(0, descriptor.indexOf(')')) + ")V")
        .parameterCount();
  }

  /** Keeping any other class here would keep a discarded loader alive. */
  final boolean mayKeep(Class<?> type) {
    return Loaders.isAtOrAbove(type.getClassLoader(), holder.getClassLoader());
  }

  /** The member of a type that this site names; null, with a warning, if there is none. */
  final @Nullable Executable memberOf(Class<?> owner, boolean mayBeInherited) {
    Executable known = member;
    if (known == null) {
      known = new MemberName(owner, name, descriptor).find();
      // Where reflection hides a body, the search ends at a method that it overrides.
      if (!mayBeInherited && known != null && known.getDeclaringClass() != owner) {
        known = null;
      }
      member = known;
    }
    if (known == null) {
      String warning =
          Types.whyUnreadable(owner)
              .orElse(
                  owner.getName()
                      + "."
                      + name
                      + " is not checked, because reflection does not show it. Put every class that its type's members name on the class path, and let no obfuscator rename it.");
      if (Warnings.isFirst(warning)) {
        Log.warn("{}", warning);
      }
    }
    return known;
  }
}
