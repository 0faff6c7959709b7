package org.typedcontracts.internal.view;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The view of one member from a server class and from each of its supertypes: what the type
 * declares itself, or else what it inherits. An instance is for one thread.
 */
public final class Views {
  private record Slot(Kind kind, Class<?> type) {}

  private final Class<?> server;
  private final @Nullable Executable member;
  private final @Nullable Overrides overrides;
  private final Map<Slot, Formula> known = new HashMap<>();

  private final boolean trusting;

  private Views(Class<?> server, @Nullable Executable member, boolean trusting) {
    OutsideContracts.findBeside(server);
    this.trusting = trusting;
    this.server = server;
    this.member = member;
    this.overrides =
        member instanceof Method method && Types.isVirtual(method)
            ? Overrides.of(server, method)
            : null;
  }

  /** The views of a method or constructor of {@code server}. */
  public static Views of(Class<?> server, Executable member) {
    return new Views(server, member, false);
  }

  /** Views of no member, so with invariants only. */
  public static Views ofInvariants(Class<?> server) {
    return new Views(server, null, false);
  }

  /** These views without the contracts that {@linkplain Trusting trust} the server. */
  public Views trusting() {
    return new Views(server, member, true);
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
    return overrides == null
        ? hasMember(type)
        : isDeclaredFor(type)
            || overrides.all().stream()
                .map(Method::getDeclaringClass)
                .anyMatch(owner -> owner.isAssignableFrom(type) && hasMember(owner));
  }

  /** Whether a type has a view of the member, and so can be a client. */
  public boolean hasMember(Class<?> type) {
    if (overrides == null) {
      return member != null && member.getDeclaringClass() == type;
    }
    return isDeclaredFor(type) || isMemberOfContracted(type);
  }

  /**
   * Whether the server has contracts of its own, and would be its own client if {@linkplain
   * Trusting ready-made} ones did not give this type a view.
   */
  public boolean displacesServer(Class<?> client) {
    return trusting
        && isMemberOfContracted(server)
        && !isMemberOfContracted(client)
        && Types.downTo(client).stream()
            .flatMap(this::declaredAgainFor)
            .map(again -> OutsideContracts.of(again.getDeclaringClass()))
            .allMatch(each -> each != null && each.isReadyMade());
  }

  private boolean isMemberOfContracted(Class<?> type) {
    Overrides method = overrides;
    return method != null
        && Types.downTo(type).stream()
            .anyMatch(above -> Types.isContracted(above) && method.isMemberOf(above));
  }

  /** The declarations of the method in and above a type. */
  public List<Method> signaturesIn(Class<?> type) {
    return overrides == null
        ? List.of()
        : Stream.concat(
                overrides.all().stream()
                    .filter(method -> method.getDeclaringClass().isAssignableFrom(type)),
                Types.downTo(type).stream().flatMap(this::declaredAgainFor))
            .toList();
  }

  /** Whether any type has an invariant. It loads no clause. */
  public boolean haveInvariant() {
    return types().stream()
        .flatMap(type -> Stream.concat(Stream.of(type), outsiders(type).map(OutsideContracts::source)))
        .anyMatch(Kind::anyWrittenOn);
  }

  private boolean isDeclaredFor(Class<?> type) {
    return Types.downTo(type).stream().flatMap(this::declaredAgainFor).findAny().isPresent();
  }

  private Stream<Method> declaredAgainFor(Class<?> type) {
    Overrides method = overrides;
    return method == null
        ? Stream.empty()
        : outsiders(type).map(each -> each.declarationOf(method)).filter(Objects::nonNull);
  }

  private Stream<OutsideContracts> outsiders(Class<?> type) {
    return OutsideContracts.allFor(type).stream().filter(each -> !(trusting && each.trusts(server)));
  }

  /** A type's view of one kind. */
  public Formula of(Kind kind, Class<?> type) {
    Slot slot = new Slot(kind, type);
    Formula view = known.get(slot);
    if (view == null) {
      List<Declaration> own = declared(kind, type);
      view =
          own.isEmpty()
              ? inherited(kind, type)
              : Formula.all(own.stream().<Formula>map(Formula.Declared::new).toList());
      known.put(slot, view);
    }
    return view;
  }

  /** What the view would be if the type declared nothing of this kind. */
  public Formula inherited(Kind kind, Class<?> type) {
    Stream<Class<?>> parents = Types.directSupertypes(type).stream();
    return switch (kind) {
      case INVARIANT -> Formula.all(parents.map(parent -> of(kind, parent)).toList());
      case PRE ->
          Formula.any(parents.filter(this::passesOn).map(parent -> of(kind, parent)).toList());
      case POST, ON_THROW ->
          Formula.all(
              parents
                  .filter(this::passesOn)
                  .map(parent -> Formula.guarded(of(Kind.PRE, parent), of(kind, parent)))
                  .toList());
    };
  }

  private boolean passesOn(Class<?> parent) {
    return overrides != null && states(parent);
  }

  /** What a type declares itself, and what is declared for it. */
  public List<Declaration> declared(Kind kind, Class<?> type) {
    Stream<@Nullable Declaration> outside =
        kind == Kind.INVARIANT
            ? outsiders(type).map(each -> Declarations.find(kind, each.source(), null))
            : declaredAgainFor(type)
                .map(again -> Declarations.find(kind, again.getDeclaringClass(), again));
    return Stream.concat(Stream.ofNullable(own(kind, type)), outside)
        .filter(Objects::nonNull)
        .filter(each -> !(trusting && kind == Kind.ON_THROW && each.isReadyMade()))
        .toList();
  }

  private @Nullable Declaration own(Kind kind, Class<?> type) {
    if (kind == Kind.INVARIANT) {
      return Declarations.find(kind, type, null);
    }
    Executable own =
        overrides != null ? overrides.declaredIn(type) : hasMember(type) ? member : null;
    return own == null ? null : Declarations.find(kind, type, own);
  }
}
