package org.typedcontracts.processor.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;
import org.typedcontracts.processor.read.Members;
import org.typedcontracts.processor.resolve.Scope;

/** The constant method handles of one generated class, and the code that invokes them. */
final class Handles {
  private static final String LOOKUP = "java.lang.invoke.MethodHandles.lookup()";
  private static final String HANDLE = "java.lang.invoke.MethodHandle";

  private final Members members;
  private final Scope scope;
  private final Map<String, String> constants = new HashMap<>();
  private final StringBuilder declarations = new StringBuilder();

  Handles(Members members, Scope scope) {
    this.members = members;
    this.scope = scope;
  }

  String declarations() {
    return declarations.toString();
  }

  /**
   * An expression that reads or calls a member, with receiver {@code $x} and arguments {@code $p0}
   * and so on. Its type is primitive, void or {@code Object}.
   *
   * @param subclass the class whose {@code super} is meant, or null for ordinary dispatch
   */
  String invocation(TypeElement site, Element member, @Nullable TypeElement subclass) {
    boolean creates = member.getKind() == ElementKind.CONSTRUCTOR;
    boolean isStatic = creates || Members.isStatic(member);
    List<String> arguments = new ArrayList<>();
    if (!isStatic) {
      arguments.add("(" + JavaText.OBJECT + ") $x");
    }
    String use = isStatic ? "GET_STATIC" : "GET";
    TypeMirror value = member.asType();
    List<String> descriptor = new ArrayList<>(List.of("("));
    if (member instanceof ExecutableElement method) {
      use =
          creates ? "CREATE" : isStatic ? "CALL_STATIC" : subclass == null ? "CALL" : "CALL_SUPER";
      value = method.getReturnType();
      for (int i = 0; i < method.getParameters().size(); i++) {
        TypeMirror parameter = method.getParameters().get(i).asType();
        descriptor.add(descriptor(parameter));
        arguments.add(cast(parameter) + "$p" + i);
      }
    }
    descriptor.addAll(List.of(")", descriptor(value)));
    TypeElement host =
        subclass != null && !member.getModifiers().contains(Modifier.PRIVATE)
            ? subclass
            : Objects.requireNonNull(scope.host(site, member));
    String handle =
        constant(
            HANDLE,
            "member",
            JavaText.V1 + "Access.Use." + use,
            name(host),
            name(site),
            JavaText.literal(member.getSimpleName().toString()),
            joined(descriptor));
    return cast(creates ? site.asType() : value)
        + handle
        + ".invokeExact("
        + String.join(", ", arguments)
        + ")";
  }

  /** Each type stands in a string of its own, which a tool that moves the type will rewrite. */
  private static String joined(List<String> parts) {
    return parts.stream()
        .map(JavaText::literal)
        .collect(Collectors.joining(", ", "java.lang.String.join(\"\", ", ")"));
  }

  /** An expression for the enclosing instance of {@code $x}, as an {@code Object}. */
  String enclosing(TypeElement inner) {
    return "(%s) %s.invokeExact((%1$s) $x)"
        .formatted(JavaText.OBJECT, constant(HANDLE, "enclosing", name(inner)));
  }

  /** An expression for the {@code Class} of a type, be it private. */
  String classOf(TypeElement type) {
    return constant("java.lang.Class<?>", "type", name(type));
  }

  private String name(TypeElement type) {
    return JavaText.literal(members.binaryName(type));
  }

  private String constant(String type, String factory, String... arguments) {
    return constants.computeIfAbsent(
        "%sAccess.%s(%s, %s)".formatted(JavaText.V1, factory, LOOKUP, String.join(", ", arguments)),
        value -> {
          String name = "$handle" + constants.size();
          declarations.append(
              "private static final %s %s =\n    %s;\n".formatted(type, name, value));
          return name;
        });
  }

  private static String cast(TypeMirror type) {
    return type.getKind() == TypeKind.VOID || type.getKind().isPrimitive()
        ? type.getKind() == TypeKind.VOID
            ? ""
            : "(" + type.getKind().name().toLowerCase(Locale.ROOT) + ") "
        : "(" + JavaText.OBJECT + ") ";
  }

  private String descriptor(TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN -> "Z";
      case LONG -> "J";
      case BYTE, SHORT, CHAR, INT, FLOAT, DOUBLE, VOID -> type.getKind().name().substring(0, 1);
      case ARRAY -> "[" + descriptor(((ArrayType) type).getComponentType());
      case DECLARED -> "L" + members.binaryName(Members.element(type)).replace('.', '/') + ";";
      case TYPEVAR -> descriptor(members.types().erasure(type));
      default -> throw new Refusal(Problem.UNRESOLVED_TYPE, type);
    };
  }
}
