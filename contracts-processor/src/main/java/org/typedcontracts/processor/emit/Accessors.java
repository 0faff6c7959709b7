package org.typedcontracts.processor.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.read.Contract;
import org.typedcontracts.processor.read.Members;
import org.typedcontracts.processor.resolve.Scope;
import org.typedcontracts.processor.resolve.TypeNames;

/**
 * Typed methods around handles, for members that the generated class cannot use directly. Each has
 * the generic signature of its member, and overloads share a name, so javac resolves a call just as
 * it would in the contracted type.
 */
final class Accessors {
  /**
   * The type that members are used on.
   *
   * @param variables the type variables that an accessor declares itself, to serve any
   *     instantiation
   */
  record Site(DeclaredType type, List<TypeMirror> variables) {
    static Site exactly(DeclaredType type) {
      return new Site(type, List.of());
    }

    static Site any(TypeElement type) {
      return new Site(
          Members.typeOf(type), Members.typeVariables(type).stream().map(Element::asType).toList());
    }
  }

  private final Contract contract;
  private final Members members;
  private final TypeNames names;
  private final Handles handles;
  private final Map<List<Object>, String> known = new HashMap<>();
  private final StringBuilder declarations = new StringBuilder();

  Accessors(Contract contract, Members members, TypeNames names, Handles handles) {
    this.contract = contract;
    this.members = members;
    this.names = names;
    this.handles = handles;
  }

  String declarations() {
    return declarations.toString();
  }

  /** Whether the generated class can use all these members by their own name. */
  boolean isDirect(Scope.Found found) {
    return names.isNameable(found.site())
        && found.members().stream().allMatch(member -> members.isOpenTo(contract.type(), member))
        && !needsStandIn(found);
  }

  boolean needsStandIn(Scope.Found found) {
    DeclaredType site = Members.typeOf(found.site());
    return found.members().stream()
        .anyMatch(member -> names.needsStandIn(members.types().asMemberOf(site, member)));
  }

  /** Accessors that all take the receiver first, for static members too. */
  String onReceiver(DeclaredType site, List<Element> targets, @Nullable TypeElement subclass) {
    return declare(Site.exactly(site), targets, true, subclass);
  }

  /** Accessors that take a receiver for instance members only, as {@code Type::name} does. */
  String onType(Site site, List<Element> targets) {
    return declare(site, targets, false, null);
  }

  private String declare(
      Site site, List<Element> targets, boolean alwaysReceiver, @Nullable TypeElement subclass) {
    return known.computeIfAbsent(
        List.of(names.key(site.type()), targets, alwaysReceiver, Optional.ofNullable(subclass)),
        key -> {
          boolean creates = targets.get(0).getKind() == ElementKind.CONSTRUCTOR;
          String name =
              "$" + (creates ? "new" : targets.get(0).getSimpleName()) + "_" + known.size();
          StringBuilder code = new StringBuilder();
          for (Element target : targets) {
            boolean receiver = alwaysReceiver || !(creates || Members.isStatic(target));
            code.append("private ").append(method(name, site, target, receiver, subclass));
          }
          declarations.append(code);
          return name;
        });
  }

  /** A method that forwards to a member of {@code $x}, which is its first parameter or a field. */
  String method(
      String name, Site site, Element target, boolean receiver, @Nullable TypeElement subclass) {
    List<TypeMirror> variables = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    if (receiver) {
      variables.addAll(site.variables());
      parameters.add(names.of(site.type()) + " $x");
    }
    String exceptions = "";
    if (target instanceof ExecutableElement executable) {
      ExecutableType type = (ExecutableType) members.types().asMemberOf(site.type(), target);
      variables.addAll(type.getTypeVariables());
      parameters.addAll(parameters(type, executable.isVarArgs()));
      exceptions = type.getThrownTypes().stream().map(names::of).collect(Collectors.joining(", "));
    }
    String value =
        names.of(
            target.getKind() == ElementKind.CONSTRUCTOR
                ? site.type()
                : members.valueType(site.type(), target));
    String header =
        "%s %s %s(%s)%s"
            .formatted(
                names.declare(variables),
                value,
                name,
                String.join(", ", parameters),
                exceptions.isEmpty() ? "" : " throws " + exceptions);
    return forward(
        header, value, handles.invocation(Members.element(site.type()), target, subclass));
  }

  private List<String> parameters(ExecutableType method, boolean varargs) {
    List<String> parameters = new ArrayList<>();
    List<? extends TypeMirror> types = method.getParameterTypes();
    for (int i = 0; i < types.size(); i++) {
      String type = names.of(types.get(i));
      // javac would pack arguments of a stand-in type into an array of the wrong class.
      if (varargs
          && i == types.size() - 1
          && !names.needsStandIn(members.types().erasure(types.get(i)))) {
        type = type.substring(0, type.length() - "[]".length()) + "...";
      }
      parameters.add(type + " $p" + i);
    }
    return parameters;
  }

  /** The accessor from an instance of an inner class to its enclosing instance. */
  String enclosing(TypeElement inner) {
    return known.computeIfAbsent(
        List.of(inner),
        key -> {
          String name = "$enclosing" + known.size();
          String outer = names.of(Members.owner(inner).asType());
          String header = "private %s %s(%s $x)".formatted(outer, name, JavaText.OBJECT);
          declarations.append(forward(header, outer, handles.enclosing(inner)));
          return name;
        });
  }

  private static String forward(String header, String type, String invocation) {
    String statement = type.equals("void") ? invocation : "return (" + type + ") " + invocation;
    return JavaText.block(header, "try {\n  " + statement + ";\n" + JavaText.RETHROW);
  }
}
