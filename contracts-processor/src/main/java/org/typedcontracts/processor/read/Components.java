package org.typedcontracts.processor.read;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Contracts on the components of a record. javac copies them to the accessor, unless that is
 * written out.
 */
public final class Components {
  private Components() {}

  /** A component's precondition counts for the canonical constructor, and not for the accessor. */
  static List<AnnotationMirror> preconditions(ExecutableElement member) {
    List<? extends RecordComponentElement> components = Members.owner(member).getRecordComponents();
    List<AnnotationMirror> own = Annotations.writtenOn(member, ContractKind.REQUIRES);
    if (member.getKind() == ElementKind.CONSTRUCTOR
        && types(member.getParameters()).equals(types(components))) {
      return Stream.concat(
              components.stream()
                  .flatMap(each -> Annotations.writtenOn(each, ContractKind.REQUIRES).stream()),
              own.stream())
          .toList();
    }
    return components.stream()
            .anyMatch(
                each -> isAccessor(member, each) && isCopied(each, member, ContractKind.REQUIRES))
        ? List.of()
        : own;
  }

  /** The components with a postcondition that has not reached their accessor. */
  public static List<? extends Element> withLostPostcondition(TypeElement type) {
    return type.getRecordComponents().stream()
        .filter(
            component ->
                ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                    .filter(method -> isAccessor(method, component))
                    .anyMatch(
                        method ->
                            Stream.of(ContractKind.ENSURES, ContractKind.ENSURES_ON_THROW)
                                .anyMatch(
                                    kind ->
                                        !Annotations.writtenOn(component, kind).isEmpty()
                                            && !isCopied(component, method, kind))))
        .toList();
  }

  private static boolean isAccessor(ExecutableElement method, Element component) {
    return method.getParameters().isEmpty()
        && method.getSimpleName().equals(component.getSimpleName());
  }

  private static boolean isCopied(Element component, Element accessor, ContractKind kind) {
    return Annotations.writtenOn(component, kind)
        .toString()
        .equals(Annotations.writtenOn(accessor, kind).toString());
  }

  /** As they are written, less their annotations, and with an array for a variable arity. */
  private static List<String> types(List<? extends Element> variables) {
    return variables.stream()
        .map(
            each ->
                each.asType()
                    .toString()
                    .replaceAll("@[\\w.]+(\\(.*?\\))?,?|\\s", "")
                    .replace("...", "[]"))
        .toList();
  }
}
