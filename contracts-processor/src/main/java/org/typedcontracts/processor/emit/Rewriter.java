package org.typedcontracts.processor.emit;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;
import org.typedcontracts.processor.parse.ClauseText;
import org.typedcontracts.processor.parse.ParsedClause;
import org.typedcontracts.processor.parse.Positions;
import org.typedcontracts.processor.read.DeclaredClause;

/** Rewrites an expression so that it means in the generated class what it means where it stands. */
record Rewriter(Draft draft) {

  /** The conjunction of some operands of a clause. */
  static Code check(
      Translation translation,
      DeclaredClause declared,
      ParsedClause clause,
      List<ExpressionTree> operands) {
    return new Rewriter(new Draft(translation, declared, clause, null, false)).rewrite(operands);
  }

  /** The whole clause, noting its parts as it goes. */
  static Code explain(Translation translation, DeclaredClause declared, ParsedClause clause) {
    return new Rewriter(new Draft(translation, declared, clause, null, true))
        .rewrite(List.of(clause.root()));
  }

  /** The argument of an {@code old(...)} in another expression. */
  static Code old(Draft around, MethodInvocationTree call) {
    return new Rewriter(new Draft(around.translation, around.declared, around.clause, call, false))
        .rewrite(call.getArguments());
  }

  private Code rewrite(List<? extends ExpressionTree> operands) {
    List<String> texts = new ArrayList<>();
    for (ExpressionTree operand : operands) {
      visit(operand);
      texts.add(draft.edits.apply(draft.clause.start(operand), draft.clause.end(operand)));
    }
    return draft.frame.finish(
        texts.size() == 1 ? texts.get(0) : "(" + String.join(") && (", texts) + ")");
  }

  void visit(Tree tree) {
    NameRewriter names = new NameRewriter(draft);
    CallRewriter calls = new CallRewriter(draft, names);
    boolean isName = tree instanceof IdentifierTree || tree instanceof MemberSelectTree;
    if (isName && Positions.isType(tree, draft.clause.parent(tree))) {
      names.typeName(tree);
    } else if (tree instanceof IdentifierTree identifier) {
      names.identifier(identifier);
    } else if (tree instanceof MemberSelectTree select) {
      names.select(select);
    } else if (tree instanceof MethodInvocationTree call) {
      calls.call(call);
    } else if (tree instanceof MemberReferenceTree reference
        && reference.getMode() == MemberReferenceTree.ReferenceMode.INVOKE) {
      calls.reference(reference);
    } else if (!(tree instanceof NewClassTree creation && calls.hiddenCreation(creation))) {
      ParsedClause.children(tree).forEach(this::visit);
      finish(tree);
    }
  }

  private void finish(Tree tree) {
    if (tree instanceof CompoundAssignmentTree implication) {
      int arrow = draft.clause.arrow(implication);
      draft.edits.replace(arrow, arrow + ClauseText.IMPLIES.length(), "||");
      draft.wrap(implication.getVariable(), "!(", ")");
      draft.wrap(implication.getExpression(), "(", ")");
    } else if (tree instanceof VariableTree variable && variable.getName().length() > 0) {
      String name = variable.getName().toString();
      if (draft.scope.parameter(name) != null) {
        throw new Refusal(Problem.SYNTAX, name + " is already the name of a parameter");
      }
      Tree value = variable.getInitializer();
      int limit = value == null ? draft.clause.end(variable) : draft.clause.start(value);
      int start = draft.clause.java().lastIndexOf(name, limit - name.length());
      draft.edits.replace(start, start + name.length(), name + "$");
    } else if (tree instanceof ArrayAccessTree) {
      draft.notes.value(tree);
    } else if (tree instanceof NewClassTree creation && creation.getEnclosingExpression() == null) {
      draft.resolver.checkCreation(creation.getIdentifier(), creation.getArguments().size());
    } else if (tree instanceof MemberReferenceTree reference) {
      draft.resolver.checkCreation(reference.getQualifierExpression(), -1);
    }
  }
}
