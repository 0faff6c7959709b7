package org.typedcontracts.processor.emit;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;
import org.typedcontracts.processor.read.Members;
import org.typedcontracts.processor.resolve.Qualifier;
import org.typedcontracts.processor.resolve.Resolver;
import org.typedcontracts.processor.resolve.Scope;

/** Rewrites calls, method references and the creation of objects. */
record CallRewriter(Draft draft, NameRewriter names) {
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

  void call(MethodInvocationTree call) {
    if (call.getMethodSelect() instanceof IdentifierTree identifier) {
      String name = identifier.getName().toString();
      switch (name) {
        case "old" -> new FormRewriter(draft).old(call);
        case "inherited" -> new FormRewriter(draft).inherited(call);
        default -> unqualifiedCall(call, name);
      }
      return;
    }
    if (!(call.getMethodSelect() instanceof MemberSelectTree select)) {
      throw new Refusal(Problem.SYNTAX, call.getMethodSelect() + " is not a method");
    }
    String name = select.getIdentifier().toString();
    call.getTypeArguments().forEach(draft::visit);
    call.getArguments().forEach(draft::visit);
    Qualifier qualifier = draft.resolver.qualifier(select.getExpression());
    if (qualifier == null) {
      names.value(select.getExpression(), Members.Sort.METHOD, name);
      draft.notes.call(call, false);
    } else {
      invoke(call, qualifier, draft.resolver.lookUp(qualifier, Members.Sort.METHOD, name));
    }
  }

  private void unqualifiedCall(MethodInvocationTree call, String name) {
    call.getArguments().forEach(draft::visit);
    Scope.Found found = draft.scope.member(Members.Sort.METHOD, name);
    if (found != null) {
      invoke(call, new Qualifier(found.site(), Members.typeOf(found.site())), found);
      return;
    }
    List<Scope.Found> imported = draft.scope.staticImports(Members.Sort.METHOD, name);
    if (imported.isEmpty()) {
      throw draft.resolver.unknown(name);
    }
    // The generated file repeats the imports, so javac can choose among several classes.
    if (imported.stream().map(Scope.Found::site).distinct().count() == 1) {
      Scope.Found only = imported.get(0);
      invoke(call, new Qualifier(null, Members.typeOf(only.site())), only);
    } else if (GENERATED_METHODS.contains(name)) {
      throw new Refusal(Problem.INEXPRESSIBLE, "choose among the static imports of " + name);
    } else {
      draft.notes.call(call, false);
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
            || (!statics.isEmpty() && (instance == null || !draft.frame.hasInstance(instance)));
    String receiver = withoutReceiver ? "" : names.receiver(qualifier, targets, name + "()");
    Tree select = call.getMethodSelect();
    Tree written = select instanceof MemberSelectTree dotted ? dotted.getExpression() : null;
    boolean direct =
        qualifier.subclass() == null
            && draft.translation.accessors.isDirect(new Scope.Found(found.site(), targets));
    String target = receiver.isEmpty() ? found.site().getQualifiedName().toString() : receiver;
    String method = name;
    if (!direct) {
      adaptLambdas(call, qualifier.site(), targets);
      target = "this";
      method = names.accessor(qualifier, withoutReceiver ? statics : targets, receiver);
      if (!receiver.isEmpty()) {
        int open = draft.clause.java().indexOf('(', draft.clause.end(select));
        draft.edits.replace(
            open, open + 1, "(" + receiver + (call.getArguments().isEmpty() ? "" : ", "));
      }
    }
    if (written == null) {
      draft.replace(select, target + "." + method);
    } else {
      draft.replace(written, target);
      draft.edits.replace(
          draft.clause.end(select) - name.length(), draft.clause.end(select), method);
    }
    draft.notes.call(
        call,
        targets.stream()
            .map(ExecutableElement.class::cast)
            .allMatch(
                m ->
                    m.getTypeParameters().isEmpty()
                        && m.getReturnType().getKind() != TypeKind.VOID));
  }

  /** Rewrites {@code new} into a call of an accessor, and tells whether it needed that. */
  boolean hiddenCreation(NewClassTree creation) {
    if (creation.getEnclosingExpression() != null
        || !creation.getTypeArguments().isEmpty()
        || !(draft.scope.type(creation.getIdentifier()) instanceof TypeElement type)
        || Members.isInner(type)
        || !type.getTypeParameters().isEmpty()
        || type.getKind() == ElementKind.ENUM
        || type.getModifiers().contains(Modifier.ABSTRACT)) {
      return false;
    }
    List<Element> fitting =
        ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .filter(each -> Resolver.accepts(each, creation.getArguments().size()))
            .filter(
                each ->
                    each.getModifiers().contains(Modifier.PRIVATE)
                        ? draft.scope.host(type, each) != null
                        : draft.translation.members.isOpenTo(draft.contract.type(), each))
            .map(Element.class::cast)
            .toList();
    if (fitting.isEmpty() || draft.translation.accessors.isDirect(new Scope.Found(type, fitting))) {
      return false;
    }
    creation.getArguments().forEach(draft::visit);
    String accessor =
        draft.translation.accessors.onType(Accessors.Site.exactly(Members.typeOf(type)), fitting);
    draft.edits.replace(
        draft.clause.start(creation), draft.clause.end(creation.getIdentifier()), accessor);
    return true;
  }

  /**
   * Gives each lambda whose target is a private interface another that the generated class can
   * name.
   */
  private void adaptLambdas(MethodInvocationTree call, DeclaredType site, List<Element> targets) {
    for (int i = 0; targets.size() == 1 && i < call.getArguments().size(); i++) {
      ExpressionTree argument = call.getArguments().get(i);
      List<? extends TypeMirror> parameters =
          ((ExecutableType) draft.translation.members.types().asMemberOf(site, targets.get(0)))
              .getParameterTypes();
      if ((argument instanceof LambdaExpressionTree || argument instanceof MemberReferenceTree)
          && i < parameters.size()
          && parameters.get(i) instanceof DeclaredType target) {
        draft
            .translation
            .lambdas
            .adapter(target)
            .ifPresent(adapter -> draft.wrap(argument, adapter + "(", ")"));
      }
    }
  }

  void reference(MemberReferenceTree reference) {
    String name = reference.getName().toString();
    ExpressionTree written = reference.getQualifierExpression();
    Optional.ofNullable(reference.getTypeArguments()).ifPresent(all -> all.forEach(draft::visit));
    Qualifier qualifier = draft.resolver.qualifier(written);
    if (qualifier == null) {
      if (written instanceof ParameterizedTypeTree || written instanceof ArrayTypeTree) {
        draft.visit(written);
      } else if (!draft.resolver.startsWithVariable(written) && draft.scope.type(written) != null) {
        names.typeName(written);
      } else {
        names.value(written, Members.Sort.METHOD, name);
      }
      return;
    }
    Scope.Found found = draft.resolver.lookUp(qualifier, Members.Sort.METHOD, name);
    if (qualifier.subclass() != null) {
      throw new Refusal(Problem.INEXPRESSIBLE, "refer to " + reference + " outside a lambda");
    } else if (qualifier.instance() != null) {
      draft.replace(written, names.receiver(qualifier, found.members(), reference.toString()));
      draft
          .translation
          .mirrors
          .view(Members.Sort.METHOD, name)
          .ifPresent(view -> draft.wrap(written, view + "(", ", null)"));
    } else if (draft.translation.accessors.isDirect(found)) {
      draft.replace(written, found.site().getQualifiedName().toString());
    } else {
      Accessors.Site site = draft.translation.mirrors.referenceSite(found);
      draft.replace(
          reference, "this::" + draft.translation.accessors.onType(site, found.members()));
    }
  }
}
