package org.typedcontracts.processor.read;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.diagnostics.Problem;

/** A {@code @ContractsFor} type. */
public record OutsideType(TypeElement type, Members members) {
  /** Takes what is wrong. */
  public interface Faults {
    /** Reports a problem on an element. */
    void report(Element element, Problem problem, Object... details);
  }

  /**
   * The target with this type's arguments, which is the type of {@code this} in clauses; null if
   * this type is not one.
   */
  public @Nullable DeclaredType self() {
    TypeMirror target = Objects.requireNonNull(Annotations.targetOf(type));
    return members.types().directSupertypes(type.asType()).stream()
        .filter(
            parent ->
                parent.getKind() == TypeKind.DECLARED
                    && members
                        .types()
                        .isSameType(
                            members.types().erasure(parent), members.types().erasure(target)))
        .map(DeclaredType.class::cast)
        .findFirst()
        .orElse(null);
  }

  /** Whether it can speak for its target. */
  public boolean check(Faults faults) {
    DeclaredType self = self();
    if (self == null
        || !(type.getKind() == ElementKind.INTERFACE
            || type.getModifiers().contains(Modifier.ABSTRACT))) {
      faults.report(
          type,
          Problem.NOT_BELOW_TARGET,
          type.getSimpleName(),
          members.types().erasure(Objects.requireNonNull(Annotations.targetOf(type))));
      return false;
    }
    TypeElement target = Members.element(self);
    if (!servesEveryInstance(self)) {
      faults.report(type, Problem.NARROWER_THAN_TARGET, type.getSimpleName(), target.asType());
      return false;
    }
    boolean valid = true;
    for (Element member : Annotations.declarations(type)) {
      Problem problem =
          member instanceof ExecutableElement method ? problemOf(method, target) : null;
      if (problem != null) {
        faults.report(member, problem, member, target.getSimpleName());
        valid = false;
      }
    }
    return valid;
  }

  /**
   * Its line in the index: its name, and as a comment the calls to weave. No call of Object's is
   * worth that. Without the "+", the weaver misses some subtypes that only inherit the method.
   */
  public String indexLine() {
    TypeElement target = Members.element(Objects.requireNonNull(self()));
    return members.binaryName(type)
        + " # "
        + ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .filter(
                method ->
                    !target.getQualifiedName().contentEquals(Object.class.getName())
                        && isVirtual(method)
                        && !Annotations.isSearchOnly(method))
            .flatMap(method -> original(method, target).stream())
            .map(
                method ->
                    "call(!static * %s+.%s(%s))"
                        .formatted(
                            target.getQualifiedName(),
                            method.getSimpleName(),
                            method.getParameters().stream()
                                .map(each -> pattern(each.asType()))
                                .collect(Collectors.joining(", "))))
            .collect(Collectors.joining(" || "));
  }

  private @Nullable Problem problemOf(ExecutableElement method, TypeElement target) {
    boolean hasContract =
        Stream.of(ContractKind.values()).anyMatch(kind -> !Annotations.of(method, kind).isEmpty());
    if (method.getKind() == ElementKind.CONSTRUCTOR || !isVirtual(method)) {
      return hasContract ? Problem.NOT_DISPATCHED : null;
    }
    ExecutableElement original = original(method, target).orElse(null);
    if (original == null) {
      return Problem.NOT_IN_TARGET;
    }
    if (!isVirtual(original) || original.getModifiers().contains(Modifier.FINAL)) {
      return Problem.NOT_DISPATCHED;
    }
    Types types = members.types();
    return types.isSameType(
            types.erasure(method.getReturnType()),
            types.erasure(members.valueType(Members.typeOf(type), original)))
        ? null
        : Problem.NARROWER_RESULT;
  }

  private Optional<ExecutableElement> original(ExecutableElement method, TypeElement target) {
    return members.supertypes(target).stream()
        .flatMap(
            owner ->
                members
                    .declaredBy(owner, Members.Sort.METHOD, method.getSimpleName().toString())
                    .stream())
        .filter(
            other ->
                !other.getModifiers().contains(Modifier.PRIVATE)
                    && members.sameSignature(type, method, other))
        .map(ExecutableElement.class::cast)
        .findFirst();
  }

  /**
   * A clause would otherwise cast the elements of some caller's to a type that they do not have.
   */
  private boolean servesEveryInstance(DeclaredType self) {
    Types types = members.types();
    List<? extends TypeMirror> arguments = self.getTypeArguments();
    List<? extends TypeParameterElement> parameters = Members.element(self).getTypeParameters();
    return IntStream.range(0, arguments.size())
        .allMatch(
            i ->
                arguments.get(i).getKind() == TypeKind.TYPEVAR
                    && types.isSameType(
                        types.erasure(arguments.get(i)),
                        types.erasure(parameters.get(i).asType())));
  }

  private static String pattern(TypeMirror parameter) {
    return parameter.getKind() == TypeKind.DECLARED
        ? Members.element(parameter).getQualifiedName().toString()
        : parameter.getKind().isPrimitive()
            ? parameter.getKind().name().toLowerCase(Locale.ROOT)
            : "*";
  }

  private static boolean isVirtual(ExecutableElement method) {
    return !Members.isStatic(method) && !method.getModifiers().contains(Modifier.PRIVATE);
  }
}
