package org.typedcontracts.internal.view;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The view of one member from a server class and from each of its supertypes: what the type
 * declares itself, or else what it inherits. An instance is for one thread.
 */
public final class Views {
  private final OutsideScope outside;
  private final Class<?> server;
  private final @Nullable Executable member;
  private final @Nullable Overrides overrides;

  /** Whether these are the views of a running program, as opposed to a search. */
  private final boolean running;

  /** False if no type has a precondition or postcondition for a member of that name. */
  private final boolean mayHaveClauses;

  private final Map<Class<?>, Map<Kind, Formula>> known = new HashMap<>();

  private @Nullable Views withoutReadyMade;

  private Views(
      OutsideScope outside,
      Class<?> server,
      @Nullable Executable member,
      @Nullable Overrides overrides,
      boolean running) {
    this.outside = outside;
    this.server = server;
    this.member = member;
    this.overrides = overrides;
    this.running = running;
    mayHaveClauses = member != null && ClauseIndex.mayHave(outside, server, Types.nameOf(member));
  }

  /** The views of a method or constructor of {@code server}. */
  public static Views of(OutsideScope outside, Class<?> server, Executable member) {
    Overrides overrides =
        member instanceof Method method && Types.isVirtual(method)
            ? Overrides.of(server, method)
            : null;
    return new Views(outside, server, member, overrides, false);
  }

  /** Views of no member, so with invariants only. */
  public static Views ofInvariants(OutsideScope outside, Class<?> server) {
    return new Views(outside, server, null, null, false);
  }

  /** These views, less what {@link ReadyMade} contracts leave to the search. */
  public Views running() {
    Method body = overrides == null ? null : overrides.implementationIn(server);
    boolean trusted =
        Types.isJdks(body == null ? server : body.getDeclaringClass())
            || Proxy.isProxyClass(server);
    return new Views(
        trusted ? outside.withoutReadyMade() : outside, server, member, overrides, true);
  }

  /** The views as they would be if no contracts were {@link ReadyMade}. */
  public Views withoutReadyMade() {
    if (withoutReadyMade == null) {
      OutsideScope users = outside.withoutReadyMade();
      withoutReadyMade =
          users.equals(outside) ? this : new Views(users, server, member, overrides, running);
    }
    return withoutReadyMade;
  }

  /** Whether any type of a class is held to an invariant. It loads no clause. */
  public static boolean haveInvariant(OutsideScope scope, Class<?> server) {
    if (!ClauseIndex.mayHaveInvariant(scope, server)) {
      return false;
    }
    for (Class<?> type : Types.downTo(server)) {
      if (Kind.anyWrittenOn(type)) {
        return true;
      }
      for (OutsideContracts outside : scope.forTarget(type)) {
        if (Kind.anyWrittenOn(outside.source())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The same for a precondition or a postcondition of a member, in a running program. */
  public static boolean haveClauses(OutsideScope scope, Class<?> server, Executable member) {
    if (!ClauseIndex.mayHave(scope, server, Types.nameOf(member))) {
      return false;
    }
    List<? extends Executable> declarations =
        Types.isVirtual(member)
            ? of(scope, server, member).running().signaturesIn(server)
            : List.of(member);
    for (Executable declaration : declarations) {
      if (Kind.anyWrittenOn(declaration)) {
        return true;
      }
    }
    return false;
  }

  /** The server and all its supertypes, each after its own supertypes. */
  public List<Class<?>> types() {
    return Types.downTo(server);
  }

  /**
   * Whether a type states anything of the member, if only {@code true}. One that merely inherits it
   * from plain types does not.
   */
  public boolean states(Class<?> type) {
    if (overrides == null) {
      return hasMember(type);
    }
    for (Method method : overrides.all()) {
      Class<?> owner = method.getDeclaringClass();
      if (owner.isAssignableFrom(type) && hasMember(owner)) {
        return true;
      }
    }
    return !declaredAgainAbove(type).isEmpty();
  }

  /** Whether it states a precondition, if only {@code true}. No ready-made contract does. */
  public boolean statesPrecondition(Class<?> type) {
    return withoutReadyMade().states(type);
  }

  /** Whether a type has a view of the member, and so can be a client. */
  public boolean hasMember(Class<?> type) {
    if (overrides == null) {
      return member != null && member.getDeclaringClass() == type;
    }
    return isMemberOfContracted(type) || !declaredAgainAbove(type).isEmpty();
  }

  private boolean isMemberOfContracted(Class<?> type) {
    if (overrides != null) {
      for (Class<?> above : Types.downTo(type)) {
        if (Types.isContracted(above) && overrides.isMemberOf(above)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The declarations of the method in and above a type. */
  public List<Method> signaturesIn(Class<?> type) {
    List<Method> signatures = new ArrayList<>();
    for (Method method : overrides == null ? List.<Method>of() : overrides.all()) {
      if (method.getDeclaringClass().isAssignableFrom(type)) {
        signatures.add(method);
      }
    }
    signatures.addAll(declaredAgainAbove(type));
    return signatures;
  }

  /** The method as {@code @ContractsFor} types declare it again, for a type and those above it. */
  private List<Method> declaredAgainAbove(Class<?> type) {
    List<Method> again = new ArrayList<>();
    for (Class<?> above : outside.all().isEmpty() ? List.<Class<?>>of() : Types.downTo(type)) {
      again.addAll(declaredAgainFor(above));
    }
    return again;
  }

  private List<Method> declaredAgainFor(Class<?> type) {
    List<Method> again = new ArrayList<>();
    for (OutsideContracts contracts : outside.forTarget(type)) {
      Method method = overrides == null ? null : contracts.declarationOf(overrides);
      if (method != null && !(running && contracts.leavesToTheSearch(method))) {
        again.add(method);
      }
    }
    return again;
  }

  /** A type's view of one kind. */
  public Formula of(Kind kind, Class<?> type) {
    if (kind == Kind.INVARIANT ? !ClauseIndex.mayHaveInvariant(outside, type) : !mayHaveClauses) {
      return Formula.truth();
    }
    Map<Kind, Formula> views = known.get(type);
    if (views == null) {
      views = new EnumMap<>(Kind.class);
      known.put(type, views);
    }
    Formula view = views.get(kind);
    if (view == null) {
      List<Formula> own = new ArrayList<>();
      for (Declaration declaration : declared(kind, type)) {
        own.add(new Formula.Declared(declaration));
      }
      view = own.isEmpty() ? inherited(kind, type) : Formula.all(own);
      views.put(kind, view);
    }
    return view;
  }

  /** What the view would be if the type declared nothing of this kind. */
  public Formula inherited(Kind kind, Class<?> type) {
    List<Formula> ofParents = new ArrayList<>();
    for (Class<?> parent : Types.directSupertypes(type)) {
      if (kind == Kind.INVARIANT || (kind == Kind.PRE && withoutReadyMade().passesOn(parent))) {
        ofParents.add(of(kind, parent));
      } else if (kind != Kind.PRE && passesOn(parent)) {
        ofParents.add(Formula.guarded(of(Kind.PRE, parent), of(kind, parent)));
      }
    }
    return kind == Kind.PRE ? Formula.any(ofParents) : Formula.all(ofParents);
  }

  private boolean passesOn(Class<?> parent) {
    return overrides != null && states(parent);
  }

  /** What a type declares itself, and what is declared for it. */
  public List<Declaration> declared(Kind kind, Class<?> type) {
    List<Declaration> all = new ArrayList<>();
    if (kind == Kind.INVARIANT) {
      add(all, Declarations.find(kind, type, null));
      for (OutsideContracts contracts : outside.forTarget(type)) {
        add(all, Declarations.find(kind, contracts.source(), null));
      }
      return all;
    }
    Executable own =
        overrides != null ? overrides.declaredIn(type) : hasMember(type) ? member : null;
    add(all, own == null ? null : Declarations.find(kind, type, own));
    for (Method again : declaredAgainFor(type)) {
      add(all, Declarations.find(kind, again.getDeclaringClass(), again));
    }
    return all;
  }

  private void add(List<Declaration> all, @Nullable Declaration one) {
    if (one != null && !(running && one.isLeftToTheSearch())) {
      all.add(one);
    }
  }
}
