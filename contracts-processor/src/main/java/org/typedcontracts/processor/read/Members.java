package org.typedcontracts.processor.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Java's rules of membership and inheritance (JLS 8.2), remembered for one round. */
public final class Members {
  /** Fields, methods and types have separate names. */
  public enum Sort {
    FIELD,
    METHOD,
    TYPE;

    public boolean includes(Element element) {
      return switch (this) {
        case FIELD -> element.getKind().isField();
        case METHOD -> element.getKind() == ElementKind.METHOD;
        case TYPE -> element instanceof TypeElement;
      };
    }
  }

  private record Query(TypeElement type, Sort sort, String name) {}

  private final Elements elements;
  private final Types types;
  private final Map<Query, List<Element>> answers = new HashMap<>();
  private final Map<TypeElement, Map<String, List<Element>>> declared = new HashMap<>();

  public Members(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  public Elements elements() {
    return elements;
  }

  public Types types() {
    return types;
  }

  /** The members of this name, declared or inherited, without those overridden or hidden. */
  public List<Element> named(TypeElement type, Sort sort, String name) {
    Query query = new Query(type, sort, name);
    List<Element> answer = answers.get(query);
    if (answer == null) {
      answer = find(type, sort, name);
      answers.put(query, answer);
    }
    return answer;
  }

  private List<Element> find(TypeElement type, Sort sort, String name) {
    List<Element> found = new ArrayList<>(declaredBy(type, sort, name));
    if (sort != Sort.METHOD && !found.isEmpty()) {
      return found;
    }
    for (TypeElement supertype : directSupertypes(type)) {
      for (Element member : named(supertype, sort, name)) {
        if (!found.contains(member) && isInheritedBy(type, member)) {
          inherit(type, member, found);
        }
      }
    }
    return found;
  }

  private void inherit(TypeElement type, Element member, List<Element> found) {
    for (int i = 0; member instanceof ExecutableElement && i < found.size(); i++) {
      if (sameSignature(type, found.get(i), member)) {
        TypeMirror kept = types.erasure(valueType(typeOf(type), found.get(i)));
        TypeMirror offered = types.erasure(valueType(typeOf(type), member));
        if (!types.isSameType(offered, kept) && types.isSubtype(offered, kept)) {
          found.set(i, member);
        }
        return;
      }
    }
    found.add(member);
  }

  private boolean isInheritedBy(TypeElement type, Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    if (member instanceof ExecutableElement
        && ((isStatic(member) && owner(member).getKind().isInterface())
            || (type.getKind().isInterface() && !modifiers.contains(Modifier.PUBLIC)))) {
      return false;
    }
    return modifiers.contains(Modifier.PROTECTED) || isOpenTo(type, member);
  }

  /** Whether any class in the package of {@code type} may use the member. */
  public boolean isOpenTo(TypeElement type, Element member) {
    return member.getModifiers().contains(Modifier.PUBLIC)
        || (!member.getModifiers().contains(Modifier.PRIVATE)
            && elements.getPackageOf(member).equals(elements.getPackageOf(type)));
  }

  public boolean sameSignature(TypeElement type, Element one, Element other) {
    ExecutableType first = (ExecutableType) types.asMemberOf(typeOf(type), one);
    ExecutableType second = (ExecutableType) types.asMemberOf(typeOf(type), other);
    return types.isSubsignature(first, second) || types.isSubsignature(second, first);
  }

  public List<Element> declaredBy(TypeElement type, Sort sort, String name) {
    return declared
        .computeIfAbsent(
            type,
            key ->
                key.getEnclosedElements().stream()
                    .collect(Collectors.groupingBy(member -> member.getSimpleName().toString())))
        .getOrDefault(name, List.of())
        .stream()
        .filter(sort::includes)
        .toList();
  }

  /** The method that a lambda of this type implements, if it is a functional interface. */
  public Optional<ExecutableElement> functionalMethod(TypeElement type) {
    if (!elements.isFunctionalInterface(type)) {
      return Optional.empty();
    }
    TypeElement object = elements.getTypeElement(Object.class.getName());
    return supertypes(type).stream()
        .flatMap(above -> ElementFilter.methodsIn(above.getEnclosedElements()).stream())
        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
        .filter(
            method -> named(type, Sort.METHOD, method.getSimpleName().toString()).contains(method))
        .filter(
            method ->
                declaredBy(object, Sort.METHOD, method.getSimpleName().toString()).stream()
                    .noneMatch(
                        other ->
                            other.getModifiers().contains(Modifier.PUBLIC)
                                && sameSignature(type, method, other)))
        .findFirst();
  }

  /** The type itself and everything above it. */
  public Set<TypeElement> supertypes(TypeElement type) {
    Set<TypeElement> all = new LinkedHashSet<>();
    Deque<TypeElement> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      TypeElement next = pending.remove();
      if (all.add(next)) {
        pending.addAll(directSupertypes(next));
      }
    }
    return all;
  }

  List<TypeElement> directSupertypes(TypeElement type) {
    return type.asType().getKind() != TypeKind.DECLARED
        ? List.of()
        : types.directSupertypes(type.asType()).stream()
            .filter(supertype -> supertype.getKind() == TypeKind.DECLARED)
            .map(Members::element)
            .toList();
  }

  /** The type of a field or the return type of a method, as a member of {@code site}. */
  public TypeMirror valueType(DeclaredType site, Element member) {
    TypeMirror type = types.asMemberOf(site, member);
    return type instanceof ExecutableType method ? method.getReturnType() : type;
  }

  public String binaryName(TypeElement type) {
    return elements.getBinaryName(type).toString();
  }

  public static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  /** Whether instances have an enclosing instance. */
  public static boolean isInner(TypeElement type) {
    return type.getKind() == ElementKind.CLASS
        && type.getEnclosingElement() instanceof TypeElement
        && !isStatic(type);
  }

  public static TypeElement owner(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  public static TypeElement element(TypeMirror declaredType) {
    return (TypeElement) ((DeclaredType) declaredType).asElement();
  }

  public static DeclaredType typeOf(TypeElement type) {
    return (DeclaredType) type.asType();
  }

  /** The type and those around it, innermost first. */
  public static List<TypeElement> nesting(TypeElement type) {
    List<TypeElement> nesting = new ArrayList<>();
    for (Element at = type; at instanceof TypeElement t; at = at.getEnclosingElement()) {
      nesting.add(t);
    }
    return nesting;
  }

  /** The type variables that instance members may mention, outermost first. */
  public static List<TypeParameterElement> typeVariables(TypeElement type) {
    List<TypeParameterElement> variables =
        isInner(type) ? typeVariables(owner(type)) : new ArrayList<>();
    variables.addAll(type.getTypeParameters());
    return variables;
  }
}
