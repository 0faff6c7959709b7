package org.typedcontracts.processor;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Rewrites an expression so that it means in the generated class what it means where it stands. */
final class Rewriter {
  /** Methods that the generated classes have, which would shadow a static import. */
  private static final Set<String> GENERATED_METHODS =
      Set.of(
          "check",
          "clauses",
          "conjunct",
          "conjuncts",
          "explain",
          "file",
          "find",
          "format",
          "inherit",
          "inherits",
          "keep",
          "oldValues",
          "register",
          "registeredBy",
          "typed");

  private final Translation translation;
  private final Contract contract;
  private final Scope scope;
  private final DeclaredClause declared;
  private final ParsedClause clause;
  private final @Nullable Tree enclosingOld;
  private final Resolver resolver;
  private final Frame frame;
  private final Edits edits;
  private final Notes notes;

  private Rewriter(
      Translation translation,
      DeclaredClause declared,
      ParsedClause clause,
      @Nullable Tree enclosingOld,
      boolean explaining) {
    this.translation = translation;
    this.contract = translation.contract;
    this.scope = translation.scope;
    this.declared = declared;
    this.clause = clause;
    this.enclosingOld = enclosingOld;
    frame =
        new Frame(translation, enclosingOld != null || contract.kind() == ContractKind.REQUIRES);
    resolver = new Resolver(translation, declared, clause);
    edits = new Edits(clause.java());
    notes = new Notes(clause, edits, explaining);
  }

  /** The conjunction of some operands of a clause. */
  static Code check(
      Translation translation,
      DeclaredClause declared,
      ParsedClause clause,
      List<ExpressionTree> operands) {
    return new Rewriter(translation, declared, clause, null, false).rewrite(operands);
  }

  /** The whole clause, noting its parts as it goes. */
  static Code explain(Translation translation, DeclaredClause declared, ParsedClause clause) {
    return new Rewriter(translation, declared, clause, null, true).rewrite(List.of(clause.root()));
  }

  private Code rewrite(List<? extends ExpressionTree> operands) {
    List<String> texts = new ArrayList<>();
    for (ExpressionTree operand : operands) {
      visit(operand);
      texts.add(edits.apply(clause.start(operand), clause.end(operand)));
    }
    return frame.finish(
        texts.size() == 1 ? texts.get(0) : "(" + String.join(") && (", texts) + ")");
  }

  private void visit(Tree tree) {
    boolean isName = tree instanceof IdentifierTree || tree instanceof MemberSelectTree;
    if (isName && Positions.isType(tree, clause.parent(tree))) {
      typeName(tree);
    } else if (tree instanceof IdentifierTree identifier) {
      identifier(identifier);
    } else if (tree instanceof MemberSelectTree select) {
      select(select);
    } else if (tree instanceof MethodInvocationTree call) {
      call(call);
    } else if (tree instanceof MemberReferenceTree reference
        && reference.getMode() == MemberReferenceTree.ReferenceMode.INVOKE) {
      reference(reference);
    } else {
      ParsedClause.children(tree).forEach(this::visit);
      finish(tree);
    }
  }

  private void finish(Tree tree) {
    if (tree instanceof CompoundAssignmentTree implication) {
      int arrow = clause.arrow(implication);
      edits.replace(arrow, arrow + ClauseText.IMPLIES.length(), "||");
      wrap(implication.getVariable(), "!(", ")");
      wrap(implication.getExpression(), "(", ")");
    } else if (tree instanceof VariableTree variable && variable.getName().length() > 0) {
      String name = variable.getName().toString();
      if (scope.parameter(name) != null) {
        throw new Refusal(Problem.SYNTAX, name + " is already the name of a parameter");
      }
      Tree value = variable.getInitializer();
      int limit = value == null ? clause.end(variable) : clause.start(value);
      int start = clause.java().lastIndexOf(name, limit - name.length());
      edits.replace(start, start + name.length(), name + "$");
    } else if (tree instanceof ArrayAccessTree) {
      notes.value(tree);
    } else if (tree instanceof NewClassTree creation && creation.getEnclosingExpression() == null) {
      resolver.checkCreation(creation.getIdentifier(), creation.getArguments().size());
    } else if (tree instanceof MemberReferenceTree reference) {
      resolver.checkCreation(reference.getQualifierExpression(), -1);
    }
  }

  private void typeName(Tree name) {
    Tree creation = clause.parent(name);
    if (creation instanceof ParameterizedTypeTree generic && name.equals(generic.getType())) {
      creation = clause.parent(generic);
    }
    if (creation instanceof NewClassTree qualified && qualified.getEnclosingExpression() != null) {
      return;
    }
    Element type = scope.type(name);
    if (type instanceof TypeElement named) {
      if (!translation.names.isNameable(named)) {
        throw new Refusal(Problem.INEXPRESSIBLE, "name the inaccessible type " + name + " here");
      }
      replace(name, resolver.spell(named, name));
    } else if (type != null) {
      replace(name, translation.names.variable(type));
    } else if (Scope.leftmost(name) == null) {
      ParsedClause.children(name).forEach(this::visit);
    } else if (!scope.importsModules()) {
      throw resolver.unknown(name.toString());
    }
  }

  private void identifier(IdentifierTree identifier) {
    String name = identifier.getName().toString();
    VariableTree local = clause.declarationOf(identifier);
    VariableElement parameter = scope.parameter(name);
    Scope.Found field = scope.field(name);
    if (Positions.isCaseLabel(identifier, clause.parent(identifier))
        && local == null
        && (field == null || ((VariableElement) field.first()).getConstantValue() == null)) {
      if (translation.mirrors.isHiddenEnumConstant(name)) {
        throw new Refusal(Problem.INEXPRESSIBLE, "switch over a private enum");
      }
    } else if (local != null) {
      if (enclosingOld != null && !clause.contains(enclosingOld, local)) {
        throw new Refusal(Problem.NOT_ON_ENTRY, name);
      }
      replace(identifier, name + "$");
      notes.constant(identifier);
    } else if (name.equals("this")) {
      replace(identifier, frame.instance(contract.type(), name));
    } else if (resolver.outcomeType(name) != null) {
      outcome(identifier, Objects.requireNonNull(resolver.outcomeType(name)));
    } else if (parameter != null) {
      replace(identifier, frame.parameter(parameter));
      notes.value(identifier);
    } else if (name.equals("result") || (name.equals("thrown") && field == null)) {
      throw field != null
          ? new Refusal(Problem.HIDDEN_FIELD, name)
          : new Refusal(
              name.equals("result") ? Problem.MISPLACED_RESULT : Problem.MISPLACED_THROWN);
    } else if (field != null) {
      field(identifier, new Qualifier(field.site(), Members.typeOf(field.site())), field);
    } else {
      throw resolver.unknown(name);
    }
  }

  private void outcome(IdentifierTree identifier, TypeMirror type) {
    String name = identifier.getName().toString();
    if (scope.parameter(name) != null) {
      throw new Refusal(Problem.RESULT_CLASH, name);
    }
    if (enclosingOld != null) {
      throw new Refusal(Problem.NOT_ON_ENTRY, name);
    }
    replace(identifier, frame.local("$" + name, type, "$outcome"));
    notes.value(identifier);
  }

  private void field(Tree tree, Qualifier qualifier, Scope.Found found) {
    VariableElement field = (VariableElement) found.first();
    String name = field.getSimpleName().toString();
    if (found.members().size() > 1) {
      throw new Refusal(Problem.SYNTAX, name + " is inherited twice, and so ambiguous");
    }
    String receiver = Members.isStatic(field) ? "" : receiver(qualifier, found.members(), name);
    Object constant = field.getConstantValue();
    boolean direct = qualifier.subclass() == null && translation.accessors.isDirect(found);
    if (constant != null && !(direct && receiver.isEmpty())) {
      String literal = translation.members.elements().getConstantExpression(constant);
      replace(tree, "((" + translation.names.of(field.asType()) + ") " + literal + ")");
    } else if (direct) {
      replace(tree, (receiver.isEmpty() ? found.site().getQualifiedName() : receiver) + "." + name);
    } else {
      replace(tree, accessor(qualifier, found.members(), receiver) + "(" + receiver + ")");
    }
    if (constant != null) {
      notes.constant(tree);
    } else if (field.getKind() != ElementKind.ENUM_CONSTANT) {
      notes.value(tree);
    }
  }

  private String receiver(Qualifier qualifier, List<Element> targets, String user) {
    TypeElement instance = qualifier.instance();
    if (instance == null) {
      throw new Refusal(Problem.STATIC_CONTEXT, user);
    }
    if (instance.equals(contract.type())) {
      frame.read(targets);
    }
    return frame.instance(instance, user);
  }

  private String accessor(Qualifier qualifier, List<Element> targets, String receiver) {
    return receiver.isEmpty()
        ? translation.accessors.onType(Accessors.Site.exactly(qualifier.site()), targets)
        : translation.accessors.onReceiver(qualifier.site(), targets, qualifier.subclass());
  }

  private void select(MemberSelectTree select) {
    String name = select.getIdentifier().toString();
    if (name.equals("class")) {
      visit(select.getExpression());
      return;
    }
    if (name.equals("this")) {
      replace(
          select,
          frame.instance(resolver.enclosingType(select.getExpression()), select.toString()));
      return;
    }
    Qualifier qualifier = resolver.qualifier(select.getExpression());
    if (qualifier == null) {
      value(select.getExpression(), Members.Sort.FIELD, name);
      if (resolver.startsWithVariable(select) || Scope.leftmost(select) == null) {
        notes.value(select);
      }
    } else {
      field(select, qualifier, resolver.lookUp(qualifier, Members.Sort.FIELD, name));
    }
  }

  /** Rewrites a receiver whose type only javac knows. */
  private void value(ExpressionTree receiver, Members.Sort sort, String member) {
    boolean mayComeFromModule =
        receiver instanceof IdentifierTree
            && scope.importsModules()
            && !resolver.startsWithVariable(receiver);
    if (mayComeFromModule) {
      return;
    }
    visit(receiver);
    translation.mirrors.view(sort, member).ifPresent(view -> wrap(receiver, view + "(", ", null)"));
  }

  private void call(MethodInvocationTree call) {
    if (call.getMethodSelect() instanceof IdentifierTree identifier) {
      String name = identifier.getName().toString();
      switch (name) {
        case "old" -> old(call);
        case "inherited" -> inherited(call);
        default -> unqualifiedCall(call, name);
      }
      return;
    }
    if (!(call.getMethodSelect() instanceof MemberSelectTree select)) {
      throw new Refusal(Problem.SYNTAX, call.getMethodSelect() + " is not a method");
    }
    String name = select.getIdentifier().toString();
    call.getTypeArguments().forEach(this::visit);
    call.getArguments().forEach(this::visit);
    Qualifier qualifier = resolver.qualifier(select.getExpression());
    if (qualifier == null) {
      value(select.getExpression(), Members.Sort.METHOD, name);
      notes.call(call, false);
    } else {
      invoke(call, qualifier, resolver.lookUp(qualifier, Members.Sort.METHOD, name));
    }
  }

  private void unqualifiedCall(MethodInvocationTree call, String name) {
    call.getArguments().forEach(this::visit);
    Scope.Found found = scope.member(Members.Sort.METHOD, name);
    if (found != null) {
      invoke(call, new Qualifier(found.site(), Members.typeOf(found.site())), found);
      return;
    }
    List<Scope.Found> imported = scope.staticImports(Members.Sort.METHOD, name);
    if (imported.isEmpty()) {
      throw resolver.unknown(name);
    }
    // The generated file repeats the imports, so javac can choose among several classes.
    if (imported.stream().map(Scope.Found::site).distinct().count() == 1) {
      Scope.Found only = imported.get(0);
      invoke(call, new Qualifier(null, Members.typeOf(only.site())), only);
    } else if (GENERATED_METHODS.contains(name)) {
      throw new Refusal(Problem.INEXPRESSIBLE, "choose among the static imports of " + name);
    } else {
      notes.call(call, false);
    }
  }

  private void invoke(MethodInvocationTree call, Qualifier qualifier, Scope.Found found) {
    String name = found.first().getSimpleName().toString();
    List<Element> fitting =
        found.members().stream()
            .filter(m -> Resolver.accepts(m, call.getArguments().size()))
            .toList();
    List<Element> targets = fitting.isEmpty() ? found.members() : fitting;
    List<Element> statics = targets.stream().filter(Members::isStatic).toList();
    TypeElement instance = qualifier.instance();
    boolean withoutReceiver =
        statics.size() == targets.size()
            || (!statics.isEmpty() && (instance == null || !frame.hasInstance(instance)));
    String receiver = withoutReceiver ? "" : receiver(qualifier, targets, name + "()");
    Tree select = call.getMethodSelect();
    Tree written = select instanceof MemberSelectTree dotted ? dotted.getExpression() : null;
    boolean direct =
        qualifier.subclass() == null
            && translation.accessors.isDirect(new Scope.Found(found.site(), targets));
    String target = receiver.isEmpty() ? found.site().getQualifiedName().toString() : receiver;
    String method = name;
    if (!direct) {
      target = "this";
      method = accessor(qualifier, withoutReceiver ? statics : targets, receiver);
      if (!receiver.isEmpty()) {
        int open = clause.java().indexOf('(', clause.end(select));
        edits.replace(open, open + 1, "(" + receiver + (call.getArguments().isEmpty() ? "" : ", "));
      }
    }
    if (written == null) {
      replace(select, target + "." + method);
    } else {
      replace(written, target);
      edits.replace(clause.end(select) - name.length(), clause.end(select), method);
    }
    notes.call(
        call,
        targets.stream()
            .map(ExecutableElement.class::cast)
            .allMatch(
                m ->
                    m.getTypeParameters().isEmpty()
                        && m.getReturnType().getKind() != TypeKind.VOID));
  }

  private void reference(MemberReferenceTree reference) {
    String name = reference.getName().toString();
    ExpressionTree written = reference.getQualifierExpression();
    Optional.ofNullable(reference.getTypeArguments()).ifPresent(all -> all.forEach(this::visit));
    Qualifier qualifier = resolver.qualifier(written);
    if (qualifier == null) {
      if (written instanceof ParameterizedTypeTree || written instanceof ArrayTypeTree) {
        visit(written);
      } else if (!resolver.startsWithVariable(written) && scope.type(written) != null) {
        typeName(written);
      } else {
        value(written, Members.Sort.METHOD, name);
      }
      return;
    }
    Scope.Found found = resolver.lookUp(qualifier, Members.Sort.METHOD, name);
    if (qualifier.subclass() != null) {
      throw new Refusal(Problem.INEXPRESSIBLE, "refer to " + reference + " outside a lambda");
    } else if (qualifier.instance() != null) {
      replace(written, receiver(qualifier, found.members(), reference.toString()));
      translation
          .mirrors
          .view(Members.Sort.METHOD, name)
          .ifPresent(view -> wrap(written, view + "(", ", null)"));
    } else if (translation.accessors.isDirect(found)) {
      replace(written, found.site().getQualifiedName().toString());
    } else {
      Accessors.Site site = translation.mirrors.referenceSite(found);
      replace(reference, "this::" + translation.accessors.onType(site, found.members()));
    }
  }

  private void old(MethodInvocationTree call) {
    if (!contract.kind().isPostcondition()) {
      throw new Refusal(Problem.MISPLACED_OLD);
    }
    if (call.getArguments().size() != 1) {
      throw new Refusal(Problem.OLD_ARGUMENTS);
    }
    if (enclosingOld != null) {
      throw new Refusal(Problem.NOT_ON_ENTRY, "another old()");
    }
    Code code =
        new Rewriter(translation, declared, clause, call, false).rewrite(call.getArguments());
    int index = translation.capture(code, declared);
    replace(call, "$olds.value(%s, $at + %s)".formatted(frame.witness(index, code), index));
    notes.value(call);
  }

  private void inherited(MethodInvocationTree call) {
    if (!call.getArguments().isEmpty()) {
      throw new Refusal(Problem.INHERITED_ARGUMENTS);
    }
    if (contract.isConstructor() || contract.isStatic()) {
      throw new Refusal(Problem.MISPLACED_INHERITED);
    }
    if (enclosingOld != null) {
      throw new Refusal(Problem.NOT_ON_ENTRY, "inherited()");
    }
    translation.useInherited();
    replace(
        call,
        "$inherited(%s, $inherited, $at, %s)"
            .formatted(notes.parts(), translation.signature.exitArguments()));
  }

  private void replace(Tree tree, String text) {
    edits.replace(clause.start(tree), clause.end(tree), text);
  }

  private void wrap(Tree tree, String opener, String closer) {
    edits.wrap(clause.start(tree), clause.end(tree), opener, closer);
  }
}
