package org.typedcontracts.internal.view;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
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
  private final Class<?> server;
  private final @Nullable Executable member;
  private final @Nullable Overrides overrides;
  private final boolean trusting;

  /** False if no type has a precondition or postcondition for a member of that name. */
  private final boolean mayHaveClauses;

  private final Map<Class<?>, Map<Kind, Formula>> known = new HashMap<>();

  private Views(
      Class<?> server,
      @Nullable Executable member,
      @Nullable Overrides overrides,
      boolean trusting) {
    OutsideContracts.findBeside(server);
    this.server = server;
    this.member = member;
    this.overrides = overrides;
    this.trusting = trusting;
    mayHaveClauses = member != null && ClauseIndex.mayHave(server, Types.nameOf(member));
  }

  /** The views of a method or constructor of {@code server}. */
  public static Views of(Class<?> server, Executable member) {
    Overrides overrides =
        member instanceof Method method && Types.isVirtual(method)
            ? Overrides.of(server, method)
            : null;
    return new Views(server, member, overrides, false);
  }

  /** Views of no member, so with invariants only. */
  public static Views ofInvariants(Class<?> server) {
    return new Views(server, null, null, false);
  }

  /** These views without the contracts that {@linkplain Trusting trust} the server. */
  public Views trusting() {
    return new Views(server, member, overrides, true);
  }

  /** Whether a running program holds any type of a class to an invariant. It loads no clause. */
  public static boolean haveInvariant(Class<?> server) {
    if (!ClauseIndex.mayHaveInvariant(server)) {
      return false;
    }
    Views views = ofInvariants(server).trusting();
    for (Class<?> type : views.types()) {
      if (Kind.anyWrittenOn(type)) {
        return true;
      }
      for (OutsideContracts outside : views.outsideContracts(type)) {
        if (Kind.anyWrittenOn(outside.source())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The same for a precondition or a postcondition of a member. */
  public static boolean haveClauses(Class<?> server, Executable member) {
    if (!ClauseIndex.mayHave(server, Types.nameOf(member))) {
      return false;
    }
    List<? extends Executable> declarations =
        Types.isVirtual(member)
            ? of(server, member).trusting().signaturesIn(server)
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

  /** Whether a type has a view of the member, and so can be a client. */
  public boolean hasMember(Class<?> type) {
    if (overrides == null) {
      return member != null && member.getDeclaringClass() == type;
    }
    return isMemberOfContracted(type) || !declaredAgainAbove(type).isEmpty();
  }

  /**
   * Whether the server has contracts of its own, and would be its own client if {@linkplain
   * Trusting ready-made} ones did not give this type a view.
   */
  public boolean displacesServer(Class<?> client) {
    return trusting
        && !isMemberOfContracted(client)
        && isMemberOfContracted(server)
        && declaredAgainAbove(client).stream()
            .map(again -> OutsideContracts.of(again.getDeclaringClass()))
            .allMatch(each -> each != null && each.isReadyMade());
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
    for (Class<?> above :
        OutsideContracts.all().isEmpty() ? List.<Class<?>>of() : Types.downTo(type)) {
      again.addAll(declaredAgainFor(above));
    }
    return again;
  }

  private List<Method> declaredAgainFor(Class<?> type) {
    List<Method> again = new ArrayList<>();
    for (OutsideContracts outside : outsideContracts(type)) {
      Method method = overrides == null ? null : outside.declarationOf(overrides);
      if (method != null) {
        again.add(method);
      }
    }
    return again;
  }

  private List<OutsideContracts> outsideContracts(Class<?> type) {
    List<OutsideContracts> all = OutsideContracts.allFor(type);
    return trusting && !all.isEmpty()
        ? all.stream().filter(each -> !each.trusts(server)).toList()
        : all;
  }

  /** A type's view of one kind. */
  public Formula of(Kind kind, Class<?> type) {
    if (kind == Kind.INVARIANT ? !ClauseIndex.mayHaveInvariant(type) : !mayHaveClauses) {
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
      if (kind == Kind.INVARIANT || (kind == Kind.PRE && passesOn(parent))) {
        ofParents.add(of(kind, parent));
      } else if (passesOn(parent)) {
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
      for (OutsideContracts outside : outsideContracts(type)) {
        add(all, Declarations.find(kind, outside.source(), null));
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
    if (one != null && !(trusting && one.kind() == Kind.ON_THROW && one.isReadyMade())) {
      all.add(one);
    }
  }
}
