package org.typedcontracts.internal.search.program;

import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A type with all its variables filled in. An array has its component as its one argument. */
public record Shape(Class<?> raw, List<Shape> arguments) {
  /** A class with no type arguments. */
  public static Shape of(Class<?> type) {
    return new Shape(type, type.isArray() ? List.of(of(type.getComponentType())) : List.of());
  }

  /** The wrapper of a primitive type, and any other type itself. */
  public Shape boxed() {
    return raw.isPrimitive() ? of(MethodType.methodType(raw).wrap().returnType()) : this;
  }

  /** Whether source code can name this type. */
  public boolean isNameable() {
    return raw.getCanonicalName() != null
        && !Modifier.isPrivate(raw.getModifiers())
        && (Modifier.isPublic(raw.getModifiers()) || !raw.getName().startsWith("java."));
  }

  /** As source code has it. */
  public String source() {
    return raw.isArray() ? arguments.get(0).source() + "[]" : name(raw) + angled(arguments);
  }

  /** Qualified, so that the steps compile wherever they are pasted. */
  public static String name(Class<?> type) {
    return Objects.requireNonNullElse(type.getCanonicalName(), type.getName())
        .replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
  }

  /** Type arguments in their brackets, if there are any. */
  public static String angled(List<Shape> types) {
    return types.isEmpty()
        ? ""
        : types.stream().map(Shape::source).collect(Collectors.joining(", ", "<", ">"));
  }
}
