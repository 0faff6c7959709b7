package org.typedcontracts.processor.emit;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;
import org.typedcontracts.processor.parse.ParsedClause;
import org.typedcontracts.processor.parse.Positions;
import org.typedcontracts.processor.read.Members;
import org.typedcontracts.processor.resolve.Qualifier;
import org.typedcontracts.processor.resolve.Scope;

/** Rewrites the names of types, variables and fields. */
record NameRewriter(Draft draft) {
  void typeName(Tree name) {
    Tree creation = draft.clause.parent(name);
    if (creation instanceof ParameterizedTypeTree generic && name.equals(generic.getType())) {
      creation = draft.clause.parent(generic);
    }
    if (creation instanceof NewClassTree qualified && qualified.getEnclosingExpression() != null) {
      return;
    }
    Element type = draft.scope.type(name);
    if (type instanceof TypeElement named) {
      if (!draft.translation.names.isNameable(named)) {
        throw new Refusal(Problem.INEXPRESSIBLE, "name the inaccessible type " + name + " here");
      }
      draft.replace(name, draft.resolver.spell(named, name));
    } else if (type != null) {
      draft.replace(name, draft.translation.names.variable(type));
    } else if (Scope.leftmost(name) == null) {
      ParsedClause.children(name).forEach(draft::visit);
    } else if (!draft.scope.importsModules()) {
      throw draft.resolver.unknown(name.toString());
    }
  }

  void identifier(IdentifierTree identifier) {
    String name = identifier.getName().toString();
    VariableTree local = draft.clause.declarationOf(identifier);
    VariableElement parameter = draft.scope.parameter(name);
    Scope.Found field = draft.scope.field(name);
    if (Positions.isCaseLabel(identifier, draft.clause.parent(identifier))
        && local == null
        && (field == null || ((VariableElement) field.first()).getConstantValue() == null)) {
      if (draft.translation.mirrors.isHiddenEnumConstant(name)) {
        throw new Refusal(Problem.INEXPRESSIBLE, "switch over a private enum");
      }
    } else if (local != null) {
      if (draft.enclosingOld != null && !draft.clause.contains(draft.enclosingOld, local)) {
        throw new Refusal(Problem.NOT_ON_ENTRY, name);
      }
      draft.replace(identifier, name + "$");
      draft.notes.constant(identifier);
    } else if (name.equals("this")) {
      draft.replace(identifier, draft.frame.instance(draft.contract.type(), name));
    } else if (draft.resolver.outcomeType(name) != null) {
      outcome(identifier, Objects.requireNonNull(draft.resolver.outcomeType(name)));
    } else if (parameter != null) {
      draft.replace(identifier, draft.frame.parameter(parameter));
      draft.notes.value(identifier);
    } else if (name.equals("result") || (name.equals("thrown") && field == null)) {
      throw field != null
          ? new Refusal(Problem.HIDDEN_FIELD, name)
          : new Refusal(
              name.equals("result") ? Problem.MISPLACED_RESULT : Problem.MISPLACED_THROWN);
    } else if (field != null) {
      field(identifier, new Qualifier(field.site(), Members.typeOf(field.site())), field);
    } else {
      throw draft.resolver.unknown(name);
    }
  }

  private void outcome(IdentifierTree identifier, TypeMirror type) {
    String name = identifier.getName().toString();
    if (draft.scope.parameter(name) != null) {
      throw new Refusal(Problem.RESULT_CLASH, name);
    }
    if (draft.enclosingOld != null) {
      throw new Refusal(Problem.NOT_ON_ENTRY, name);
    }
    draft.replace(
        identifier, draft.frame.local("$" + name, type, CallValues.at(CallValues.OUTCOME, type)));
    draft.notes.value(identifier);
  }

  private void field(Tree tree, Qualifier qualifier, Scope.Found found) {
    VariableElement field = (VariableElement) found.first();
    String name = field.getSimpleName().toString();
    if (found.members().size() > 1) {
      throw new Refusal(Problem.SYNTAX, name + " is inherited twice, and so ambiguous");
    }
    String receiver = Members.isStatic(field) ? "" : receiver(qualifier, found.members(), name);
    Object constant = field.getConstantValue();
    boolean direct = qualifier.subclass() == null && draft.translation.accessors.isDirect(found);
    if (constant != null && !(direct && receiver.isEmpty())) {
      String literal = draft.translation.members.elements().getConstantExpression(constant);
      draft.replace(tree, "((" + draft.translation.names.of(field.asType()) + ") " + literal + ")");
    } else if (direct) {
      draft.replace(
          tree, (receiver.isEmpty() ? found.site().getQualifiedName() : receiver) + "." + name);
    } else {
      draft.replace(tree, accessor(qualifier, found.members(), receiver) + "(" + receiver + ")");
    }
    if (constant != null) {
      draft.notes.constant(tree);
    } else if (field.getKind() != ElementKind.ENUM_CONSTANT) {
      draft.notes.value(tree);
    }
  }

  String receiver(Qualifier qualifier, List<Element> targets, String user) {
    TypeElement instance = qualifier.instance();
    if (instance == null) {
      throw new Refusal(Problem.STATIC_CONTEXT, user);
    }
    if (instance.equals(draft.contract.type())) {
      draft.frame.read(targets);
    }
    return draft.frame.instance(instance, user);
  }

  String accessor(Qualifier qualifier, List<Element> targets, String receiver) {
    return receiver.isEmpty()
        ? draft.translation.accessors.onType(Accessors.Site.exactly(qualifier.site()), targets)
        : draft.translation.accessors.onReceiver(qualifier.site(), targets, qualifier.subclass());
  }

  void select(MemberSelectTree select) {
    String name = select.getIdentifier().toString();
    if (name.equals("class")) {
      draft.visit(select.getExpression());
      return;
    }
    if (name.equals("this")) {
      draft.replace(
          select,
          draft.frame.instance(
              draft.resolver.enclosingType(select.getExpression()), select.toString()));
      return;
    }
    Qualifier qualifier = draft.resolver.qualifier(select.getExpression());
    if (qualifier == null) {
      value(select.getExpression(), Members.Sort.FIELD, name);
      if (draft.resolver.startsWithVariable(select) || Scope.leftmost(select) == null) {
        draft.notes.value(select);
      }
    } else {
      field(select, qualifier, draft.resolver.lookUp(qualifier, Members.Sort.FIELD, name));
    }
  }

  /** Rewrites a receiver whose type only javac knows. */
  void value(ExpressionTree receiver, Members.Sort sort, String member) {
    boolean mayComeFromModule =
        receiver instanceof IdentifierTree
            && draft.scope.importsModules()
            && !draft.resolver.startsWithVariable(receiver);
    if (mayComeFromModule) {
      return;
    }
    draft.visit(receiver);
    draft
        .translation
        .mirrors
        .view(sort, member)
        .ifPresent(view -> draft.wrap(receiver, view + "(", ", null)"));
  }
}
