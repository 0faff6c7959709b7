package org.typedcontracts.processor.resolve;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;
import org.typedcontracts.processor.diagnostics.Spelling;
import org.typedcontracts.processor.parse.ParsedClause;
import org.typedcontracts.processor.read.Contract;
import org.typedcontracts.processor.read.DeclaredClause;
import org.typedcontracts.processor.read.Members;

/** Says what the names and qualifiers in one clause stand for, or refuses them. */
public final class Resolver {
  private final Members members;
  private final TypeNames names;
  private final Contract contract;
  private final Scope scope;
  private final DeclaredClause declared;
  private final ParsedClause clause;

  public Resolver(
      Contract contract,
      Members members,
      Scope scope,
      TypeNames names,
      DeclaredClause declared,
      ParsedClause clause) {
    this.members = members;
    this.names = names;
    this.contract = contract;
    this.scope = scope;
    this.declared = declared;
    this.clause = clause;
  }

  /** Without this, javac might silently pick an open constructor in place of a private one. */
  public void checkCreation(Tree name, int arguments) {
    Tree raw = name instanceof ParameterizedTypeTree generic ? generic.getType() : name;
    if (!(scope.type(raw) instanceof TypeElement type)) {
      return;
    }
    if (Members.isInner(type)) {
      throw new Refusal(Problem.INEXPRESSIBLE, "create an instance of the inner class " + raw);
    }
    for (ExecutableElement constructor : ElementFilter.constructorsIn(type.getEnclosedElements())) {
      if (constructor.getModifiers().contains(Modifier.PRIVATE)
          && scope.host(type, constructor) != null
          && (arguments < 0 || accepts(constructor, arguments))) {
        throw new Refusal(Problem.INEXPRESSIBLE, "call a private constructor of " + raw);
      }
    }
  }

  public static boolean accepts(Element member, int arguments) {
    ExecutableElement method = (ExecutableElement) member;
    int count = method.getParameters().size();
    return method.isVarArgs() ? arguments >= count - 1 : arguments == count;
  }

  /** The simple name of an inner class implies the type arguments of the class around it. */
  public String spell(TypeElement type, Tree name) {
    boolean raw =
        !type.getTypeParameters().isEmpty()
            && !(clause.parent(name) instanceof ParameterizedTypeTree generic
                && name.equals(generic.getType()));
    Tree parent = clause.parent(name);
    boolean typesValue =
        parent instanceof VariableTree
            || parent instanceof TypeCastTree
            || parent instanceof ParameterizedTypeTree;
    boolean tested =
        parent instanceof VariableTree && clause.parent(parent) instanceof BindingPatternTree;
    if (name instanceof IdentifierTree
        && Members.isInner(type)
        && !raw
        && typesValue
        && !tested
        && !contract.isStatic()
        && contract.typeVariables().containsAll(Members.typeVariables(Members.owner(type)))) {
      return names.of(Members.owner(type).asType()) + "." + type.getSimpleName();
    }
    return type.getQualifiedName().toString();
  }

  public @Nullable TypeMirror outcomeType(String name) {
    return name.equals("result")
        ? contract.resultType()
        : name.equals("thrown") ? declared.on() : null;
  }

  public boolean startsWithVariable(Tree dotted) {
    IdentifierTree first = Scope.leftmost(dotted);
    if (first == null) {
      return false;
    }
    String name = first.getName().toString();
    return clause.declarationOf(first) != null
        || name.equals("this")
        || outcomeType(name) != null
        || scope.parameter(name) != null
        || scope.field(name) != null;
  }

  public @Nullable Qualifier qualifier(ExpressionTree tree) {
    Tree prefix = tree instanceof MemberSelectTree select ? select.getExpression() : null;
    String last =
        tree instanceof MemberSelectTree select
            ? select.getIdentifier().toString()
            : tree instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
    if (last.equals("super") && contract.isOutside()) {
      throw new Refusal(Problem.SYNTAX, "a contract for another type has no super");
    }
    if (last.equals("super") && prefix != null) {
      Element named = scope.type(prefix);
      for (TypeMirror implemented : contract.type().getInterfaces()) {
        if (Members.element(implemented).equals(named)) {
          return new Qualifier(contract.type(), (DeclaredType) implemented);
        }
      }
    }
    if (last.equals("this") || last.equals("super")) {
      TypeElement type = prefix == null ? contract.type() : enclosingType(prefix);
      if (!((last.equals("this") ? type.asType() : type.getSuperclass())
          instanceof DeclaredType site)) {
        throw new Refusal(Problem.SYNTAX, type.getSimpleName() + " has no superclass");
      }
      return new Qualifier(type, site);
    }
    if (startsWithVariable(tree) || !(scope.type(tree) instanceof TypeElement type)) {
      return null;
    }
    boolean obscuredByField =
        prefix != null
            && scope.type(prefix) instanceof TypeElement outer
            && scope.memberOf(outer, Members.Sort.FIELD, last) != null;
    return obscuredByField ? null : new Qualifier(null, Members.typeOf(type));
  }

  public TypeElement enclosingType(Tree name) {
    if (scope.type(name) instanceof TypeElement type
        && Members.nesting(contract.type()).contains(type)) {
      return type;
    }
    throw new Refusal(Problem.SYNTAX, name + " is not an enclosing class");
  }

  public Scope.Found lookUp(Qualifier qualifier, Members.Sort sort, String name) {
    TypeElement site = Members.element(qualifier.site());
    TypeElement subclass = qualifier.subclass();
    List<Element> visible =
        members.named(site, sort, name).stream()
            .filter(member -> scope.host(subclass == null ? site : subclass, member) != null)
            .toList();
    if (visible.isEmpty()) {
      List<String> known =
          members.elements().getAllMembers(site).stream()
              .filter(sort::includes)
              .map(member -> member.getSimpleName().toString())
              .toList();
      throw unknown(name + " in " + site.getSimpleName(), Spelling.nearest(name, known));
    }
    return new Scope.Found(site, visible);
  }

  public Refusal unknown(String name) {
    return unknown(name, Spelling.nearest(name, scope.names()));
  }

  private static Refusal unknown(String what, Optional<String> nearest) {
    return new Refusal(
        Problem.UNKNOWN_NAME,
        what,
        nearest
            .map(name -> " Did you mean " + name + "?")
            .orElse(" Declare it, or if it is a type, list it in @Contracted(imports = ...)."));
  }
}
