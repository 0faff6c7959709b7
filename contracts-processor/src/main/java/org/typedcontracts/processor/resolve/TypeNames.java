package org.typedcontracts.processor.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;
import org.typedcontracts.processor.read.Contract;
import org.typedcontracts.processor.read.Members;

/**
 * Spells types inside one generated {@code Clauses} class.
 *
 * <p>A type that the class may not name, such as a private nested one, gets a stand-in: a type
 * variable bounded by its supertypes. javac then checks the clause with it and erases it.
 */
public final class TypeNames {
  private static final int MAX_STAND_INS = 500;

  private final Contract contract;
  private final Members members;
  private final List<TypeParameterElement> inScope;
  private final Map<Element, String> variables = new HashMap<>();
  private final Map<String, Integer> standInIndexes = new HashMap<>();
  private final List<DeclaredType> standIns = new ArrayList<>();

  public TypeNames(Contract contract, Members members) {
    this.contract = contract;
    this.members = members;
    this.inScope = contract.typeVariables();
  }

  public boolean isNameable(TypeElement type) {
    return Members.nesting(type).stream().allMatch(t -> members.isOpenTo(contract.type(), t));
  }

  public boolean needsStandIn(TypeMirror type) {
    return mentions(type, t -> t.getKind() == TypeKind.DECLARED && !isNameable(Members.element(t)));
  }

  static boolean mentions(TypeMirror type, Predicate<TypeMirror> test) {
    return test.test(type) || parts(type).stream().anyMatch(part -> mentions(part, test));
  }

  /** The types that are written as part of this one. */
  static List<TypeMirror> parts(TypeMirror type) {
    List<TypeMirror> parts = new ArrayList<>();
    switch (type.getKind()) {
      case ARRAY -> parts.add(((ArrayType) type).getComponentType());
      case INTERSECTION -> parts.addAll(((IntersectionType) type).getBounds());
      case DECLARED -> {
        parts.addAll(((DeclaredType) type).getTypeArguments());
        parts.add(((DeclaredType) type).getEnclosingType());
      }
      case WILDCARD -> {
        Optional.ofNullable(((WildcardType) type).getExtendsBound()).ifPresent(parts::add);
        Optional.ofNullable(((WildcardType) type).getSuperBound()).ifPresent(parts::add);
      }
      case EXECUTABLE -> {
        parts.addAll(((ExecutableType) type).getParameterTypes());
        parts.add(((ExecutableType) type).getReturnType());
      }
      default -> {}
    }
    return parts;
  }

  /** The type, or its erasure if it mentions a type variable that the class does not declare. */
  public DeclaredType expressible(DeclaredType type) {
    return mentions(type, t -> t instanceof TypeVariable v && !inScope.contains(v.asElement()))
        ? (DeclaredType) members.types().erasure(type)
        : type;
  }

  /** The type as that of a variable. A member of {@code Box<?>} can be a bare wildcard. */
  public String of(TypeMirror type) {
    if (type instanceof WildcardType wildcard) {
      TypeMirror bound = wildcard.getExtendsBound();
      return bound == null ? Object.class.getName() : of(bound);
    }
    return spell(type, true);
  }

  /** A text that is equal for equal types, and declares no stand-in. */
  public String key(TypeMirror type) {
    return spell(type, false);
  }

  private String spell(TypeMirror type, boolean standIn) {
    return switch (type.getKind()) {
      case ARRAY -> {
        TypeMirror component = ((ArrayType) type).getComponentType();
        yield (standIn ? of(component) : key(component)) + "[]";
      }
      case DECLARED -> declared((DeclaredType) type, standIn);
      case TYPEVAR -> variable(((TypeVariable) type).asElement());
      case WILDCARD -> {
        String relation = ((WildcardType) type).getSuperBound() == null ? "extends" : "super";
        yield parts(type).isEmpty() ? "?" : "? " + relation + " " + join(parts(type), "", standIn);
      }
      case INTERSECTION -> join(parts(type), " & ", standIn);
      case ERROR -> {
        if (standIn) {
          throw new Refusal(Problem.UNRESOLVED_TYPE, type);
        }
        yield type.toString();
      }
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  private String declared(DeclaredType type, boolean standIn) {
    TypeElement element = Members.element(type);
    if (standIn && !isNameable(element)) {
      return standIn(expressible(type));
    }
    String name =
        type.getEnclosingType().getKind() == TypeKind.DECLARED
            ? spell(type.getEnclosingType(), standIn) + "." + element.getSimpleName()
            : element.getQualifiedName().toString();
    return type.getTypeArguments().isEmpty()
        ? name
        : name + "<" + join(type.getTypeArguments(), ", ", standIn) + ">";
  }

  private String join(List<? extends TypeMirror> types, String separator, boolean standIn) {
    return types.stream().map(t -> spell(t, standIn)).collect(Collectors.joining(separator));
  }

  /** Numbered, because a method's variable may shadow one of its class. */
  public String variable(Element variable) {
    return variables.computeIfAbsent(
        variable, key -> "$" + key.getSimpleName() + "_" + variables.size());
  }

  private String standIn(DeclaredType type) {
    int index = standInIndexes.computeIfAbsent(key(type), key -> standIns.size());
    if (index == standIns.size()) {
      standIns.add(type);
    }
    return "$" + type.asElement().getSimpleName() + "_p" + index;
  }

  /** Declares type variables, as in {@code <T extends Number>}; empty if there are none. */
  public String declare(List<? extends TypeMirror> typeVariables) {
    return angled(declarations(typeVariables));
  }

  /** The type parameters of the class. Ask last, when all stand-ins are known. */
  public String classParameters() {
    List<String> all = declarations(inScope.stream().map(Element::asType).toList());
    for (int i = 0; i < standIns.size(); i++) {
      if (i > MAX_STAND_INS) {
        throw new Refusal(Problem.INEXPRESSIBLE, "use so many private types");
      }
      all.add(standIn(standIns.get(i)) + " extends " + bounds(standIns.get(i)));
    }
    return angled(all);
  }

  private List<String> declarations(List<? extends TypeMirror> typeVariables) {
    List<String> all = new ArrayList<>();
    for (TypeMirror variable : typeVariables) {
      TypeMirror bound = ((TypeVariable) variable).getUpperBound();
      all.add(
          of(variable)
              + " extends "
              + bounds(bound.getKind() == TypeKind.INTERSECTION ? parts(bound) : List.of(bound)));
    }
    return all;
  }

  private String bounds(DeclaredType hidden) {
    Types types = members.types();
    boolean wild = hidden.getTypeArguments().stream().anyMatch(WildcardType.class::isInstance);
    return bounds(types.directSupertypes(wild ? types.erasure(hidden) : hidden));
  }

  /** A bound that is a type variable, as a stand-in is, tolerates no other beside it. */
  private String bounds(List<? extends TypeMirror> bounds) {
    for (TypeMirror bound : bounds) {
      if (bound.getKind() == TypeKind.DECLARED && !isNameable(Members.element(bound))) {
        return of(bound);
      }
    }
    List<? extends TypeMirror> proper =
        bounds.stream().filter(bound -> !key(bound).equals(Object.class.getName())).toList();
    return proper.isEmpty() ? Object.class.getName() : join(proper, " & ", true);
  }

  public static String angled(List<String> items) {
    return items.isEmpty() ? "" : "<" + String.join(", ", items) + ">";
  }
}
