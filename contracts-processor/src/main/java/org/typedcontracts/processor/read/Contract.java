package org.typedcontracts.processor.read;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * All clauses of one kind on one declaration.
 *
 * @param member the method or constructor, or null for an invariant
 */
public record Contract(
    TypeElement type,
    @Nullable ExecutableElement member,
    ContractKind kind,
    List<DeclaredClause> clauses) {

  public boolean isConstructor() {
    return member != null && member.getKind() == ElementKind.CONSTRUCTOR;
  }

  /** Whether it is declared for another type, whose callers' rights are all that it has. */
  public boolean isOutside() {
    return Annotations.targetOf(type) != null;
  }

  public boolean isStatic() {
    return member != null && Members.isStatic(member);
  }

  public List<? extends VariableElement> parameters() {
    return member == null ? List.of() : member.getParameters();
  }

  /** The type of {@code result}, or null where there is none. */
  public @Nullable TypeMirror resultType() {
    return kind != ContractKind.ENSURES
            || member == null
            || member.getReturnType().getKind() == TypeKind.VOID
        ? null
        : member.getReturnType();
  }

  /** The type variables in scope, outermost first. */
  public List<TypeParameterElement> typeVariables() {
    List<TypeParameterElement> variables = new ArrayList<>();
    if (!isStatic()) {
      variables.addAll(Members.typeVariables(type));
    }
    if (member != null) {
      variables.addAll(member.getTypeParameters());
    }
    return variables;
  }

  /** The types of the parameters that the class file has in front of the declared ones. */
  public List<String> hiddenParameters(Elements elements) {
    if (isConstructor() && type.getKind() == ElementKind.ENUM) {
      return List.of("java.lang.String", "int");
    }
    return isConstructor() && Members.isInner(type)
        ? List.of(elements.getBinaryName(Members.owner(type)).toString())
        : List.of();
  }
}
