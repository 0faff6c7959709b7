package org.typedcontracts.processor.emit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.read.Members;
import org.typedcontracts.processor.resolve.Scope;
import org.typedcontracts.processor.resolve.TypeNames;

/**
 * Reaches a private member of an expression whose type only javac knows.
 *
 * <p>{@code e.name} becomes {@code $view(e, null).name}. One overload of {@code $view} returns its
 * argument. The others, one for each reachable type with a hidden member of that name, return a
 * mirror: a small object, which the JIT dissolves, that has that member in the open. Their second
 * parameters are arrays of growing dimension, supertypes first. That keeps the erasures apart and
 * makes the overload for a subtype the more specific one.
 */
final class Mirrors {
  private record View(Accessors.Site site, Scope.@Nullable Found hidden) {}

  private final Members members;
  private final Scope scope;
  private final TypeNames names;
  private final Accessors accessors;
  private final List<DeclaredType> reachable;
  private final Map<String, Optional<String>> known = new HashMap<>();
  private final StringBuilder declarations = new StringBuilder();

  Mirrors(
      Members members,
      Scope scope,
      TypeNames names,
      Accessors accessors,
      List<DeclaredType> reachable) {
    this.members = members;
    this.scope = scope;
    this.names = names;
    this.accessors = accessors;
    this.reachable = reachable;
  }

  String declarations() {
    return declarations.toString();
  }

  /** The name of the overloads to pass a receiver through, if any receiver could need it. */
  Optional<String> view(Members.Sort sort, String name) {
    return known.computeIfAbsent(sort + name, key -> declare(sort, name));
  }

  /** The site for {@code Type::name}, which leaves the type's arguments to inference. */
  Accessors.Site referenceSite(Scope.Found found) {
    if (servesAnyInstantiation(found.site(), found)) {
      return Accessors.Site.any(found.site());
    }
    DeclaredType raw = (DeclaredType) members.types().erasure(found.site().asType());
    return Accessors.Site.exactly(
        reachable.stream()
            .filter(type -> type.asElement().equals(found.site()))
            .map(names::expressible)
            .findFirst()
            .orElse(raw));
  }

  /** Whether a private enum that the contract can reach has a constant of this name. */
  boolean isHiddenEnumConstant(String name) {
    List<TypeElement> owners =
        reachable.stream()
            .map(Members::element)
            .filter(
                type ->
                    members.declaredBy(type, Members.Sort.FIELD, name).stream()
                        .anyMatch(field -> field.getKind() == ElementKind.ENUM_CONSTANT))
            .toList();
    return !owners.isEmpty() && owners.stream().noneMatch(names::isNameable);
  }

  private boolean servesAnyInstantiation(TypeElement type, Scope.@Nullable Found hidden) {
    return names.isNameable(type) && (hidden == null || !accessors.needsStandIn(hidden));
  }

  private Optional<String> declare(Members.Sort sort, String name) {
    Map<String, View> candidates = new LinkedHashMap<>();
    for (DeclaredType type : reachable) {
      TypeElement element = Members.element(type);
      Scope.Found found = scope.memberOf(element, sort, name);
      if (found != null && scope.isAccessible(element)) {
        Scope.Found hidden = accessors.isDirect(found) || isUniversal(found) ? null : found;
        Accessors.Site site =
            servesAnyInstantiation(element, hidden)
                ? Accessors.Site.any(element)
                : Accessors.Site.exactly(names.expressible(type));
        candidates.putIfAbsent(names.key(site.type()), new View(site, hidden));
      }
    }
    List<View> mirrored = candidates.values().stream().filter(v -> v.hidden() != null).toList();
    if (mirrored.isEmpty()) {
      return Optional.empty();
    }
    List<View> views =
        candidates.values().stream()
            .filter(view -> mirrored.stream().anyMatch(other -> isBelow(view, other)))
            .toList();
    List<View> ordered = new ArrayList<>(views);
    ordered.sort(
        Comparator.comparingLong(view -> views.stream().filter(v -> isBelow(view, v)).count()));
    String function = "$view" + known.size();
    StringBuilder code = new StringBuilder();
    code.append(
        JavaText.block(
            "private <$X> $X %s($X $x, %s $rank)".formatted(function, JavaText.OBJECT),
            "return $x;"));
    for (int i = 0; i < ordered.size(); i++) {
      code.append(overload(function, ordered.get(i), i + 1));
    }
    declarations.append(code);
    return Optional.of(function);
  }

  /** Public methods of {@code Object} work on a stand-in as they are. */
  private boolean isUniversal(Scope.Found found) {
    return found.members().stream()
        .allMatch(
            member ->
                member.getModifiers().contains(Modifier.PUBLIC)
                    && members.binaryName(Members.owner(member)).equals(JavaText.OBJECT));
  }

  private boolean isBelow(View view, View other) {
    DeclaredType type = view.site().type();
    DeclaredType above = other.site().type();
    return type.asElement().equals(above.asElement())
        ? members.types().isSubtype(type, above)
        : members.supertypes(Members.element(type)).contains(Members.element(above));
  }

  private String overload(String function, View view, int rank) {
    Accessors.Site site = view.site();
    String receiver = names.of(site.type());
    String variables = names.declare(site.variables());
    String parameters =
        "(%s $x, %s%s $rank)".formatted(receiver, JavaText.OBJECT, "[]".repeat(rank));
    Scope.Found hidden = view.hidden();
    if (hidden == null) {
      return JavaText.block(
          "private " + variables + " " + receiver + " " + function + parameters, "return $x;");
    }
    String mirror = function + "_" + rank;
    String type = mirror + TypeNames.angled(site.variables().stream().map(names::of).toList());
    String name = hidden.first().getSimpleName().toString();
    StringBuilder body = new StringBuilder("private final " + receiver + " $x;\n");
    String initializer = "this.$x = $x;\n";
    if (hidden.first() instanceof ExecutableElement) {
      for (Element method : hidden.members()) {
        body.append("public ").append(accessors.method(name, site, method, false, null));
      }
    } else {
      body.append(
          "final %s %s;\n"
              .formatted(names.of(members.valueType(site.type(), hidden.first())), name));
      body.append("private ").append(accessors.method("$read", site, hidden.first(), false, null));
      initializer += "this." + name + " = $read();\n";
    }
    body.append(JavaText.block(mirror + "(" + receiver + " $x)", initializer));
    return JavaText.block(
            "private " + variables + " " + type + " " + function + parameters,
            "return new " + type + "($x);")
        + JavaText.block(JavaText.GENERATED + "final class " + mirror + variables, body);
  }
}
