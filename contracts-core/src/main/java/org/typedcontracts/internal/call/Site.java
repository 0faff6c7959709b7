package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Warnings;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.internal.view.OutsideContracts;
import org.typedcontracts.internal.view.Types;

/** One place in woven code: a call, the body of a method, or a step of a constructor. */
public abstract sealed class Site permits ClientSite, ServerSite {
  private static final int MAX_CACHED = 8;

  private record Cached(Class<?> receiver, Route route, @Nullable Cached next, int size) {}

  /** The class whose code this is. */
  final Class<?> holder;

  /** The member; at a call, as one of the receiver's static type. */
  final MemberName place;

  /** Whether this is a call for which a receiver of the JDK's own needs no look. */
  final boolean trustsTheJdk;

  // Racy, which is safe for these; a lost value is looked up again.
  private @Nullable Executable member;
  private @Nullable Cached cached;

  Site(Class<?> holder, MemberName place) {
    this.holder = holder;
    this.place = place;
    OutsideContracts.findBeside(holder);
    trustsTheJdk = place.owner().getName().startsWith("java.") && OutsideContracts.allTrustTheJdk();
  }

  /** A call in the code of {@code holder}. The owner of the place is the receiver's static type. */
  public static Site ofCall(Class<?> holder, MemberName callee) {
    return new ClientSite(holder, callee);
  }

  /** The body of a method, or a step of a constructor. */
  public static Site ofBody(MemberName body, Phase phase) {
    return new ServerSite(body, phase);
  }

  /** Opens the frame and checks the entry. If that throws, the frame is closed again. */
  abstract void enter(Frame frame, Invocation call);

  /** What a call like this one can do without a search; null if there is no such thing. */
  abstract @Nullable Shortcut shortcut(Frame frame, @Nullable Object self);

  /** The route to a receiver of a class, where nothing is offered. */
  abstract Route resolve(Class<?> receiver);

  /** The member whose frame on the JVM's stack begins and ends with this site, if there is one. */
  abstract @Nullable MemberName body();

  /** Whether this is a call that checks a synchronized body itself. */
  public final boolean needsMonitor(Object receiver) {
    return this instanceof ClientSite && route(receiver.getClass()).pairing.losesMonitor();
  }

  /** The route to a class that this site has met and kept, or null. */
  final @Nullable Route knownRoute(Class<?> receiver) {
    for (Cached entry = cached; entry != null; entry = entry.next()) {
      if (entry.receiver() == receiver) {
        return entry.route();
      }
    }
    return null;
  }

  final Route route(Class<?> receiver) {
    Route known = knownRoute(receiver);
    return known != null ? known : newRoute(receiver);
  }

  private Route newRoute(Class<?> receiver) {
    Route route = resolve(receiver);
    Cached first = cached;
    int size = first == null ? 0 : first.size();
    if (size < MAX_CACHED && mayKeep(receiver)) {
      cached = new Cached(receiver, route, first, size + 1);
    }
    return route;
  }

  /** Keeping any other class here would keep a discarded loader alive. */
  final boolean mayKeep(Class<?> type) {
    ClassLoader loader = holder.getClassLoader();
    while (loader != null && loader != type.getClassLoader()) {
      loader = loader.getParent();
    }
    return loader == type.getClassLoader();
  }

  /** Found on first use, since a site that is switched off must not fail. */
  public final Executable member() {
    Executable known = member;
    if (known == null) {
      known = find();
      member = known;
    }
    return known;
  }

  private Executable find() {
    Predicate<Executable> fits = each -> MemberName.of(each).parameters().equals(place.parameters());
    Executable found =
        place.name().equals("<init>")
            ? Types.constructors(holder).stream().filter(fits).findFirst().orElse(null)
            : Types.resolve(place.owner(), place.name(), fits::test);
    if (found == null
        && Types.whyUnreadable(place.owner()).isEmpty()
        && Warnings.isFirst(place.toString())) {
      Log.warn(
          "{}.{} is not checked, because reflection does not show it. Put every class that its type's members name on the class path.",
          place.owner().getName(),
          place.name());
    }
    return Objects.requireNonNullElse(found, Updates.NO_MEMBER);
  }
}
