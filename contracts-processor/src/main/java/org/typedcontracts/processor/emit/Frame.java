package org.typedcontracts.processor.emit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;
import org.typedcontracts.processor.read.Contract;
import org.typedcontracts.processor.read.Members;
import org.typedcontracts.processor.read.OutsideType;

/** The values that one translated expression takes from the call, as typed local variables. */
final class Frame {
  private final Translation translation;
  private final Contract contract;
  private final boolean onEntry;
  private final Set<String> locals = new LinkedHashSet<>();
  private final Set<String> reads = new LinkedHashSet<>();

  Frame(Translation translation, boolean onEntry) {
    this.translation = translation;
    this.contract = translation.contract;
    this.onEntry = onEntry;
  }

  Code finish(String text) {
    return new Code(text, locals, reads);
  }

  String local(String name, TypeMirror type, String value) {
    String spelled = translation.names.of(type);
    locals.add("%s %s = (%s) %s;\n".formatted(spelled, name, spelled, value));
    return name;
  }

  String parameter(VariableElement parameter) {
    int position =
        contract.hiddenParameters(translation.members.elements()).size()
            + contract.parameters().indexOf(parameter);
    return local(
        parameter.getSimpleName() + "$",
        parameter.asType(),
        CallValues.at(position, parameter.asType()));
  }

  /** A variable with the static type of an old value, whose expression is not evaluated. */
  String witness(int index, Code old) {
    locals.addAll(old.locals());
    locals.add(
        "var $type%s = false ? %sOld.typeOf(%s) : null;\n"
            .formatted(index, JavaText.V1, old.text()));
    return "$type" + index;
  }

  /** Whether there is an instance of the contracted type, or of this one around it. */
  boolean hasInstance(TypeElement type) {
    if (type.equals(contract.type())) {
      return !contract.isStatic() && !(contract.isConstructor() && onEntry);
    }
    List<TypeElement> nesting = Members.nesting(contract.type());
    return !contract.isStatic()
        && nesting.contains(type)
        && nesting.subList(0, nesting.indexOf(type)).stream().allMatch(Members::isInner);
  }

  /**
   * The expression for {@code type.this}.
   *
   * @param user what needs it, for the error if there is none
   */
  String instance(TypeElement type, String user) {
    if (!hasInstance(type)) {
      boolean early = contract.isConstructor() && type.equals(contract.type());
      throw new Refusal(early ? Problem.NOT_CONSTRUCTED : Problem.STATIC_CONTEXT, user);
    }
    if (type.equals(contract.type())) {
      TypeMirror target =
          contract.isOutside() ? new OutsideType(type, translation.members).self() : null;
      return local("$self", Objects.requireNonNullElse(target, type.asType()), CallValues.RECEIVER);
    }
    List<TypeElement> nesting = Members.nesting(contract.type());
    TypeElement inner = nesting.get(nesting.indexOf(type) - 1);
    if (contract.isConstructor() && inner.equals(contract.type())) {
      return local("$outer", type.asType(), CallValues.at(0, type.asType()));
    }
    if (!translation.keepsEnclosingInstance.test(inner)) {
      throw new Refusal(Problem.DROPPED_ENCLOSING, inner.getSimpleName());
    }
    return translation.accessors.enclosing(inner) + "(" + instance(inner, user) + ")";
  }

  /** Records that the expression names one of these members of the receiver. */
  void read(List<Element> candidates) {
    Members members = translation.members;
    Set<String> owners = new LinkedHashSet<>();
    for (Element member : candidates) {
      if (Members.isStatic(member)) {
        continue;
      }
      owners.add(members.binaryName(Members.owner(member)));
      if (member instanceof ExecutableElement) {
        String name = member.getSimpleName().toString();
        for (TypeElement supertype : members.supertypes(contract.type())) {
          if (members.declaredBy(supertype, Members.Sort.METHOD, name).stream()
              .filter(m -> !Members.isStatic(m) && !m.getModifiers().contains(Modifier.PRIVATE))
              .anyMatch(method -> members.sameSignature(contract.type(), member, method))) {
            owners.add(members.binaryName(supertype));
          }
        }
      }
    }
    if (!owners.isEmpty()) {
      reads.add(String.join(" ", owners));
    }
  }
}
