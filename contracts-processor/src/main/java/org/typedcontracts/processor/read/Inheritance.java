package org.typedcontracts.processor.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** What a type's supertypes say in their contracts. */
public record Inheritance(Members members) {
  private static final Pattern INHERITED = Pattern.compile("(?<![.\\w])inherited\\s*\\(");

  /** Whether a contract repeats a supertype's word for word, as those do that AutoValue copies. */
  public boolean isRepeated(Contract contract) {
    ExecutableElement member = contract.member();
    Stream<? extends Element> above =
        member == null
            ? members.supertypes(contract.type()).stream()
            : twins(contract.type(), member);
    List<String> own = contract.clauses().stream().map(DeclaredClause::text).toList();
    return above
        .filter(other -> !other.equals(member) && !other.equals(contract.type()))
        .anyMatch(other -> Annotations.texts(other, contract.kind()).equals(own));
  }

  /** The inherited clauses that a type's own invariant leaves out, each with its owner. */
  public List<String> droppedInvariants(TypeElement type) {
    List<String> own = Annotations.texts(type, ContractKind.INVARIANT);
    Map<String, TypeElement> inherited = new LinkedHashMap<>();
    if (!keepsInherited(own)) {
      collectAbove(type, inherited);
    }
    own.forEach(inherited::remove);
    return inherited.entrySet().stream()
        .map(
            each ->
                "\""
                    + each.getKey().replaceAll("\\s+", " ")
                    + "\" of "
                    + each.getValue().getSimpleName())
        .toList();
  }

  /** Whether any type at or above this one has a clause that a call of the method would meet. */
  boolean hasClauses(TypeElement type, ExecutableElement method) {
    return Stream.<Element>concat(members.supertypes(type).stream(), twins(type, method))
        .anyMatch(
            element ->
                Stream.of(ContractKind.values())
                    .anyMatch(kind -> !Annotations.of(element, kind).isEmpty()));
  }

  /** The declarations of a method in a type and above it. */
  Stream<Element> twins(TypeElement type, ExecutableElement method) {
    return members.supertypes(type).stream()
        .flatMap(
            above ->
                members
                    .declaredBy(above, Members.Sort.METHOD, method.getSimpleName().toString())
                    .stream())
        .filter(
            other ->
                !Members.isStatic(other)
                    && !other.getModifiers().contains(Modifier.PRIVATE)
                    && members.sameSignature(type, method, other));
  }

  private void collectAbove(TypeElement type, Map<String, TypeElement> clauses) {
    for (TypeElement parent : members.directSupertypes(type)) {
      List<String> own = Annotations.texts(parent, ContractKind.INVARIANT);
      own.stream()
          .filter(text -> !text.strip().equals("inherited()") && !text.strip().equals("true"))
          .forEach(text -> clauses.putIfAbsent(text, parent));
      if (keepsInherited(own)) {
        collectAbove(parent, clauses);
      }
    }
  }

  private static boolean keepsInherited(List<String> clauses) {
    return clauses.isEmpty() || clauses.stream().anyMatch(INHERITED.asPredicate());
  }
}
