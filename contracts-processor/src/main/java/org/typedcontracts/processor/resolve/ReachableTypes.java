package org.typedcontracts.processor.resolve;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.typedcontracts.processor.parse.ParsedClause;
import org.typedcontracts.processor.read.Contract;
import org.typedcontracts.processor.read.Members;

/**
 * The classes that an expression in a contract can have as its type. Knowing these is enough to
 * reach private members of any expression, with no type inference of our own.
 */
public final class ReachableTypes {
  // A generic member such as Node<List<T>> next would otherwise unfold for ever.
  private static final int MAX_TYPES = 1000;
  private static final int MAX_SPELLING = 400;

  private final Members members;
  private final TypeNames names;
  private final Set<String> selected = new LinkedHashSet<>();
  private final Set<String> seen = new HashSet<>();
  private final Deque<TypeMirror> pending = new ArrayDeque<>();
  private final List<DeclaredType> found = new ArrayList<>();

  public ReachableTypes(
      Contract contract,
      List<ParsedClause> clauses,
      Scope scope,
      Members members,
      TypeNames names) {
    this.members = members;
    this.names = names;
    Members.nesting(contract.type()).forEach(type -> pending.add(type.asType()));
    Optional.ofNullable(contract.member()).ifPresent(member -> pending.add(member.asType()));
    contract.clauses().forEach(clause -> Optional.ofNullable(clause.on()).ifPresent(pending::add));
    clauses.forEach(clause -> clause.nodes().forEach(node -> seed(node, scope)));
    while (!pending.isEmpty() && found.size() < MAX_TYPES) {
      expand(pending.remove());
    }
  }

  public List<DeclaredType> all() {
    return found;
  }

  private void seed(Tree node, Scope scope) {
    Optional.ofNullable(scope.type(node)).ifPresent(type -> pending.add(type.asType()));
    if (node instanceof MemberSelectTree select) {
      selected.add(select.getIdentifier().toString());
    } else if (node instanceof MemberReferenceTree reference) {
      selected.add(reference.getName().toString());
    } else if (node instanceof IdentifierTree identifier) {
      String name = identifier.getName().toString();
      for (Members.Sort sort : List.of(Members.Sort.FIELD, Members.Sort.METHOD)) {
        List<Scope.Found> meanings = new ArrayList<>(scope.staticImports(sort, name));
        Optional.ofNullable(scope.member(sort, name)).ifPresent(meanings::add);
        meanings.forEach(meaning -> addValues(Members.typeOf(meaning.site()), meaning.members()));
      }
    }
  }

  private void expand(TypeMirror type) {
    String key = names.key(type);
    if (key.length() > MAX_SPELLING || !seen.add(key)) {
      return;
    }
    pending.addAll(TypeNames.parts(type));
    if (type.getKind() == TypeKind.TYPEVAR) {
      pending.add(((TypeVariable) type).getUpperBound());
    } else if (type.getKind() == TypeKind.DECLARED) {
      DeclaredType declared = (DeclaredType) type;
      TypeElement element = Members.element(type);
      found.add(declared);
      pending.addAll(members.types().directSupertypes(type));
      // A wildcard has the bound of its parameter, and a record pattern binds the components.
      element.getTypeParameters().forEach(parameter -> pending.addAll(parameter.getBounds()));
      element.getRecordComponents().forEach(component -> pending.add(component.asType()));
      for (String name : selected) {
        addValues(declared, members.named(element, Members.Sort.FIELD, name));
        addValues(declared, members.named(element, Members.Sort.METHOD, name));
      }
    }
  }

  private void addValues(DeclaredType site, List<Element> values) {
    values.forEach(member -> pending.add(members.valueType(site, member)));
  }
}
