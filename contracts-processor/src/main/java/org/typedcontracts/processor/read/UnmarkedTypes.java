package org.typedcontracts.processor.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.typedcontracts.processor.diagnostics.Problem;

/**
 * Finds what the pointcuts miss in a type that implements a contracted interface and is not
 * {@code @Contracted} itself. With the marker, they match all of it.
 */
public record UnmarkedTypes(Members members) {
  /** The first gap in a type, with the details that its warning takes. */
  public record Gap(Problem problem, Object detail) {}

  public Optional<Gap> gapIn(TypeElement type) {
    if (Annotations.isContracted(type) || !takesPart(type) || Annotations.isSilenced(type)) {
      return Optional.empty();
    }
    return invariantSource(type)
        .map(source -> new Gap(Problem.UNMARKED_IMPLEMENTER, source.getSimpleName()))
        .or(
            () ->
                fromPlainSupertype(type)
                    .map(
                        method ->
                            new Gap(
                                Problem.PLAIN_METHOD,
                                Members.owner(method).getSimpleName() + "." + method)))
        .or(() -> obscureOverride(type).map(method -> new Gap(Problem.OBSCURE_OVERRIDE, method)));
  }

  private Optional<TypeElement> invariantSource(TypeElement type) {
    return members.supertypes(type).stream()
        .filter(
            supertype ->
                type.getKind().isClass()
                    && type.getNestingKind() != NestingKind.ANONYMOUS
                    && !Annotations.of(supertype, ContractKind.INVARIANT).isEmpty())
        .findFirst();
  }

  /** AspectJ resolves a call to the first supertype that has the method, and looks no further. */
  private Optional<ExecutableElement> fromPlainSupertype(TypeElement type) {
    List<ExecutableElement> contracted = contractedMethods(type);
    List<ExecutableElement> own = ElementFilter.methodsIn(type.getEnclosedElements());
    return members.types().directSupertypes(type.asType()).stream()
        .filter(supertype -> supertype.getKind() == TypeKind.DECLARED)
        .map(Members::element)
        .takeWhile(supertype -> !takesPart(supertype))
        .flatMap(this::virtualMethods)
        .filter(method -> hasTwin(type, method, contracted) && !hasTwin(type, method, own))
        .filter(method -> new Inheritance(members).hasClauses(type, method))
        .findFirst();
  }

  /** AspectJ follows an override only where a type argument plainly replaces a type parameter. */
  private Optional<ExecutableElement> obscureOverride(TypeElement type) {
    List<ExecutableElement> contracted = contractedMethods(type);
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(
            own ->
                contracted.stream()
                    .anyMatch(
                        above ->
                            members.elements().overrides(own, above, type)
                                && isObscure(own, above)))
        .filter(own -> new Inheritance(members).hasClauses(type, own))
        .findFirst();
  }

  private boolean isObscure(ExecutableElement own, ExecutableElement above) {
    for (int i = 0; i < own.getParameters().size(); i++) {
      TypeMirror parameter = own.getParameters().get(i).asType();
      VariableElement original = above.getParameters().get(i);
      Element variable =
          parameter.getKind() == TypeKind.TYPEVAR ? members.types().asElement(parameter) : null;
      boolean plain =
          parameter.getKind() != TypeKind.ARRAY
              && (variable == null || Members.owner(own).getTypeParameters().contains(variable));
      if (!plain
          && !members
              .types()
              .isSameType(
                  members.types().erasure(parameter), members.types().erasure(original.asType()))) {
        return true;
      }
    }
    return false;
  }

  private boolean hasTwin(
      TypeElement type, ExecutableElement method, List<ExecutableElement> others) {
    return others.stream()
        .anyMatch(
            other ->
                other.getSimpleName().equals(method.getSimpleName())
                    && members.sameSignature(type, method, other));
  }

  private List<ExecutableElement> contractedMethods(TypeElement type) {
    return members.supertypes(type).stream()
        .filter(Annotations::isContracted)
        .flatMap(this::virtualMethods)
        .toList();
  }

  /** Without Object's, which every type has. */
  private Stream<ExecutableElement> virtualMethods(TypeElement type) {
    return ElementFilter.methodsIn(members.elements().getAllMembers(type)).stream()
        .filter(
            method ->
                !Members.isStatic(method) && !method.getModifiers().contains(Modifier.PRIVATE))
        .filter(
            method ->
                !Members.owner(method).getQualifiedName().contentEquals(Object.class.getName()));
  }

  private boolean takesPart(TypeElement type) {
    return members.supertypes(type).stream().anyMatch(Annotations::isContracted);
  }
}
