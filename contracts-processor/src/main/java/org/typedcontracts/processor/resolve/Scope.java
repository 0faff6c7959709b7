package org.typedcontracts.processor.resolve;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.read.Annotations;
import org.typedcontracts.processor.read.Contract;
import org.typedcontracts.processor.read.Members;

/** What a name means at a contract's declaration (JLS 6.5), apart from the clause's variables. */
public final class Scope {
  /** Members of one name, and the type in which they were found. */
  public record Found(TypeElement site, List<Element> members) {
    public Element first() {
      return members.get(0);
    }
  }

  private final Contract contract;
  private final CompilationUnitTree unit;
  private final Members members;

  public Scope(Contract contract, CompilationUnitTree unit, Members members) {
    this.contract = contract;
    this.unit = unit;
    this.members = members;
  }

  public @Nullable VariableElement parameter(String name) {
    return contract.parameters().stream()
        .filter(parameter -> parameter.getSimpleName().contentEquals(name))
        .findFirst()
        .orElse(null);
  }

  /** The members of the innermost type around the contract that has any of this name. */
  public @Nullable Found member(Members.Sort sort, String name) {
    for (TypeElement type : Members.nesting(contract.type())) {
      Found found = memberOf(type, sort, name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The members of {@code site} that the contracted type may use. */
  public @Nullable Found memberOf(TypeElement site, Members.Sort sort, String name) {
    List<Element> visible =
        members.named(site, sort, name).stream().filter(m -> host(site, m) != null).toList();
    return visible.isEmpty() ? null : new Found(site, visible);
  }

  /** The contracted type or the one around it that has the right to use a member (JLS 6.6). */
  public @Nullable TypeElement host(TypeElement site, Element member) {
    List<TypeElement> nesting = Members.nesting(contract.type());
    if (members.isOpenTo(contract.type(), member)) {
      return contract.type();
    }
    TypeElement owner = Members.owner(member);
    if (member.getModifiers().contains(Modifier.PRIVATE)) {
      return Members.nesting(owner).contains(nesting.get(nesting.size() - 1)) ? owner : null;
    }
    if (member.getModifiers().contains(Modifier.PROTECTED) && !contract.isOutside()) {
      boolean anySite = Members.isStatic(member) || member instanceof TypeElement;
      for (TypeElement type : nesting) {
        if (members.supertypes(type).contains(owner)
            && (anySite || members.supertypes(site).contains(type))) {
          return type;
        }
      }
    }
    return null;
  }

  /** Whether the contracted type may use the members of a value that has this static type. */
  public boolean isAccessible(TypeElement type) {
    return Members.nesting(type).stream()
        .allMatch(
            each ->
                each.getEnclosingElement() instanceof TypeElement outer
                    ? host(outer, each) != null
                    : members.isOpenTo(contract.type(), each));
  }

  /** A field in scope, as a member or through a static import. */
  public @Nullable Found field(String name) {
    Found found = member(Members.Sort.FIELD, name);
    if (found != null) {
      return found;
    }
    List<Found> imported = staticImports(Members.Sort.FIELD, name);
    return imported.isEmpty() ? null : imported.get(0);
  }

  /** What static imports offer under a name: first the single ones, then those on demand. */
  public List<Found> staticImports(Members.Sort sort, String name) {
    List<Found> all = new ArrayList<>();
    for (String last : List.of(name, "*")) {
      for (String qualifier : importQualifiers(true, last)) {
        TypeElement site = members.elements().getTypeElement(qualifier);
        if (site != null) {
          List<Element> offered =
              members.named(site, sort, name).stream()
                  .filter(m -> Members.isStatic(m) && members.isOpenTo(contract.type(), m))
                  .toList();
          if (!offered.isEmpty()) {
            all.add(new Found(site, offered));
          }
        }
      }
    }
    return all;
  }

  private List<String> importQualifiers(boolean isStatic, String last) {
    List<String> qualifiers = new ArrayList<>();
    for (ImportTree declaration : unit.getImports()) {
      if (declaration.isStatic() == isStatic
          && declaration.getQualifiedIdentifier() instanceof MemberSelectTree name
          && name.getIdentifier().contentEquals(last)) {
        qualifiers.add(name.getExpression().toString());
      }
    }
    return qualifiers;
  }

  /** Whether javac may know types by a simple name that {@link #type} does not. */
  public boolean importsModules() {
    return unit.getImports().stream().anyMatch(i -> i.toString().startsWith("import module "));
  }

  /** The class or type variable with this simple name. */
  @Nullable Element type(String name) {
    ExecutableElement member = contract.member();
    Element found = member == null ? null : withName(member.getTypeParameters(), name);
    for (TypeElement type : Members.nesting(contract.type())) {
      if (found == null) {
        found = withName(members.declaredBy(type, Members.Sort.TYPE, name), name);
      }
      if (found == null) {
        found = withName(type.getTypeParameters(), name);
      }
      if (found == null) {
        found = withName(members.named(type, Members.Sort.TYPE, name), name);
      }
    }
    for (TypeElement type : Members.nesting(contract.type())) {
      if (found == null) {
        found = withName(Annotations.imports(type), name);
      }
    }
    return found == null ? importedType(name) : found;
  }

  private @Nullable TypeElement importedType(String name) {
    List<String> qualifiers = new ArrayList<>(importQualifiers(false, name));
    qualifiers.addAll(importQualifiers(true, name));
    qualifiers.add(members.elements().getPackageOf(contract.type()).getQualifiedName().toString());
    qualifiers.addAll(importQualifiers(false, "*"));
    qualifiers.addAll(importQualifiers(true, "*"));
    qualifiers.add("java.lang");
    for (String qualifier : qualifiers) {
      TypeElement type =
          members.elements().getTypeElement(qualifier.isEmpty() ? name : qualifier + "." + name);
      if (type != null && members.isOpenTo(contract.type(), type)) {
        return type;
      }
    }
    List<Found> inherited = staticImports(Members.Sort.TYPE, name);
    return inherited.isEmpty() ? null : (TypeElement) inherited.get(0).first();
  }

  /** The class or type variable that a simple or qualified name would be, read as a type. */
  public @Nullable Element type(Tree name) {
    if (name instanceof IdentifierTree identifier) {
      return type(identifier.getName().toString());
    }
    if (!(name instanceof MemberSelectTree select) || leftmost(name) == null) {
      return null;
    }
    if (type(select.getExpression()) instanceof TypeElement outer) {
      Found found = memberOf(outer, Members.Sort.TYPE, select.getIdentifier().toString());
      return found == null ? null : found.first();
    }
    return members.elements().getTypeElement(name.toString());
  }

  /** The first identifier of a dotted name, or null if the tree is not one. */
  public static @Nullable IdentifierTree leftmost(Tree name) {
    if (name instanceof MemberSelectTree select) {
      return leftmost(select.getExpression());
    }
    return name instanceof IdentifierTree identifier ? identifier : null;
  }

  /** The names that a misspelt one may have meant. */
  Set<String> names() {
    Set<String> names = new TreeSet<>(List.of("result", "thrown", "old", "inherited"));
    contract.parameters().forEach(parameter -> names.add(parameter.getSimpleName().toString()));
    for (TypeElement type : Members.nesting(contract.type())) {
      names.add(type.getSimpleName().toString());
      members.elements().getAllMembers(type).forEach(m -> names.add(m.getSimpleName().toString()));
    }
    for (ImportTree declaration : unit.getImports()) {
      if (declaration.getQualifiedIdentifier() instanceof MemberSelectTree name) {
        names.add(name.getIdentifier().toString());
      }
    }
    names.removeIf(name -> !SourceVersion.isIdentifier(name));
    return names;
  }

  private static @Nullable Element withName(List<? extends Element> candidates, String name) {
    return candidates.stream()
        .filter(candidate -> candidate.getSimpleName().contentEquals(name))
        .findFirst()
        .orElse(null);
  }
}
