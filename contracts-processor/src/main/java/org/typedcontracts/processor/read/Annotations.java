package org.typedcontracts.processor.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the library's annotations by name, so that the processor need not depend on them. */
public final class Annotations {
  public static final String CONTRACTED = "org.typedcontracts.Contracted";

  private static final String CONTRACTS_FOR = "org.typedcontracts.ContractsFor";

  private Annotations() {}

  /** The type that a {@code @ContractsFor} type speaks for; null for any other. */
  public static @Nullable TypeMirror targetOf(TypeElement type) {
    return type.getAnnotationMirrors().stream()
        .filter(mirror -> is(mirror, CONTRACTS_FOR))
        .flatMap(mirror -> values(mirror, "value").stream())
        .filter(TypeMirror.class::isInstance)
        .map(TypeMirror.class::cast)
        .findFirst()
        .orElse(null);
  }

  /** The annotations of one kind that count for a declaration, in source order. */
  public static List<AnnotationMirror> of(Element element, ContractKind kind) {
    return kind == ContractKind.REQUIRES && element instanceof ExecutableElement member
        ? Components.preconditions(member)
        : writtenOn(element, kind);
  }

  /** Those that javac has on an element, taken out of their container if repeated. */
  static List<AnnotationMirror> writtenOn(Element element, ContractKind kind) {
    List<AnnotationMirror> found = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (is(mirror, kind.qualifiedName())) {
        found.add(mirror);
      } else if (is(mirror, kind.qualifiedName() + ".List")) {
        for (Object repeated : values(mirror, "value")) {
          if (repeated instanceof AnnotationMirror inner) {
            found.add(inner);
          }
        }
      }
    }
    return found;
  }

  /** The values of an attribute, whether it is an array or not. */
  static List<Object> values(AnnotationMirror mirror, String attribute) {
    List<Object> values = new ArrayList<>();
    mirror
        .getElementValues()
        .forEach(
            (key, value) -> {
              if (!key.getSimpleName().contentEquals(attribute)) {
                return;
              }
              if (value.getValue() instanceof List<?> array) {
                array.forEach(item -> values.add(((AnnotationValue) item).getValue()));
              } else {
                values.add(value.getValue());
              }
            });
    return values;
  }

  /** The clauses of one kind that count for a declaration. */
  static List<String> texts(Element element, ContractKind kind) {
    return of(element, kind).stream()
        .flatMap(each -> values(each, "value").stream())
        .map(String::valueOf)
        .toList();
  }

  /** Whether a declaration, or one around it, says {@code @SuppressWarnings("contracts")}. */
  public static boolean isSilenced(@Nullable Element element) {
    return element != null
        && (element.getAnnotationMirrors().stream()
                .anyMatch(
                    mirror ->
                        is(mirror, SuppressWarnings.class.getName())
                            && values(mirror, "value").contains("contracts"))
            || isSilenced(element.getEnclosingElement()));
  }

  /** Whether a tool has marked a type as its work, with whichever {@code @Generated}. */
  public static boolean isGenerated(TypeElement type) {
    return type.getAnnotationMirrors().stream()
        .anyMatch(
            mirror ->
                mirror.getAnnotationType().asElement().getSimpleName().contentEquals("Generated"));
  }

  /** Whether only the search evaluates a method's ready-made clauses. */
  static boolean isSearchOnly(Element method) {
    return method.getAnnotationMirrors().stream()
        .anyMatch(mirror -> is(mirror, "org.typedcontracts.internal.view.SearchOnly"));
  }

  /** The type, its methods and its constructors: all that can carry a contract. */
  static List<Element> declarations(TypeElement type) {
    List<Element> declarations = new ArrayList<>(List.of(type));
    type.getEnclosedElements().stream()
        .filter(ExecutableElement.class::isInstance)
        .forEach(declarations::add);
    return declarations;
  }

  public static boolean declaresContract(TypeElement type) {
    return declarations(type).stream()
        .anyMatch(
            element ->
                Stream.of(ContractKind.values()).anyMatch(kind -> !of(element, kind).isEmpty()));
  }

  /** Whether the type is {@code @Contracted}, itself or through a superclass. */
  public static boolean isContracted(TypeElement type) {
    return type.getAnnotationMirrors().stream().anyMatch(mirror -> is(mirror, CONTRACTED))
        || (type.getSuperclass().getKind() == TypeKind.DECLARED
            && isContracted(Members.element(type.getSuperclass())));
  }

  /** What the type's own {@code @Contracted} or {@code @ContractsFor} lists as {@code imports}. */
  public static List<TypeElement> imports(TypeElement type) {
    return type.getAnnotationMirrors().stream()
        .filter(mirror -> is(mirror, CONTRACTED) || is(mirror, CONTRACTS_FOR))
        .flatMap(mirror -> values(mirror, "imports").stream())
        .filter(DeclaredType.class::isInstance)
        .map(imported -> Members.element((DeclaredType) imported))
        .toList();
  }

  private static boolean is(AnnotationMirror mirror, String name) {
    return Members.element(mirror.getAnnotationType()).getQualifiedName().contentEquals(name);
  }
}
