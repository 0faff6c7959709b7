package org.typedcontracts.processor.parse;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;

/**
 * Finds the identifiers that name a clause's own lambda parameters, pattern variables and locals.
 *
 * <p>Where only flow analysis could tell whether a pattern variable is in scope, it is taken to be.
 * A wrong guess that way is a compile error; the other way it would silently read a field.
 */
final class Locals {
  private final IdentityHashMap<Tree, VariableTree> declarations = new IdentityHashMap<>();
  private final List<VariableTree> inScope = new ArrayList<>();

  Locals(ExpressionTree clause) {
    visit(clause);
  }

  @Nullable VariableTree declarationOf(Tree identifier) {
    return declarations.get(identifier);
  }

  private void visit(Tree tree) {
    if (tree instanceof IdentifierTree identifier) {
      inScope.stream()
          .filter(variable -> variable.getName().contentEquals(identifier.getName()))
          .forEach(variable -> declarations.put(identifier, variable));
    } else if (tree instanceof VariableTree variable) {
      inScope.add(variable);
      visitWith(List.of(), variable.getInitializer());
    } else if (tree instanceof InstanceOfTree test) {
      visit(test.getExpression());
    } else if (tree instanceof BinaryTree binary) {
      visit(binary.getLeftOperand());
      boolean and = tree.getKind() == Tree.Kind.CONDITIONAL_AND;
      boolean or = tree.getKind() == Tree.Kind.CONDITIONAL_OR;
      visitWith(
          and || or ? bound(binary.getLeftOperand(), and) : List.of(), binary.getRightOperand());
    } else if (tree instanceof CompoundAssignmentTree implication) {
      branch(implication.getVariable(), implication.getExpression(), null);
    } else if (tree instanceof ConditionalExpressionTree choice) {
      branch(choice.getCondition(), choice.getTrueExpression(), choice.getFalseExpression());
    } else if (tree instanceof CaseTree branch) {
      visitCase(branch);
    } else if (tree instanceof StatementTree statement) {
      visitStatement(statement);
    } else if (tree instanceof ExpressionTree || tree instanceof CatchTree) {
      visitInOwnScope(ParsedClause.children(tree));
    } else {
      ParsedClause.children(tree).forEach(this::visit);
    }
  }

  private void visitStatement(StatementTree tree) {
    if (tree instanceof IfTree choice) {
      branch(choice.getCondition(), choice.getThenStatement(), choice.getElseStatement());
      inScope.addAll(bound(choice.getCondition(), false));
      if (choice.getElseStatement() != null) {
        inScope.addAll(bound(choice.getCondition(), true));
      }
    } else if (tree instanceof WhileLoopTree loop) {
      branch(loop.getCondition(), loop.getStatement(), null);
      inScope.addAll(bound(loop.getCondition(), false));
    } else if (tree instanceof EnhancedForLoopTree loop) {
      visitInOwnScope(List.of(loop.getExpression(), loop.getVariable(), loop.getStatement()));
    } else if (tree instanceof TryTree attempt) {
      List<Tree> guarded = new ArrayList<>(attempt.getResources());
      guarded.add(attempt.getBlock());
      visitInOwnScope(guarded);
      attempt.getCatches().forEach(this::visit);
      visitWith(List.of(), attempt.getFinallyBlock());
    } else if (tree instanceof ForLoopTree
        || tree instanceof DoWhileLoopTree
        || tree instanceof LabeledStatementTree) {
      throw new Refusal(Problem.INEXPRESSIBLE, "hold a counting loop, a do loop or a label");
    } else {
      visitInOwnScope(ParsedClause.children(tree));
    }
  }

  private void visitCase(CaseTree branch) {
    int mark = inScope.size();
    for (Tree child : ParsedClause.children(branch)) {
      visit(child);
      // The guard, which Java 17 has no getter for, passes its bindings on to the body.
      inScope.addAll(bound(child, true));
    }
    inScope.subList(mark, inScope.size()).clear();
    if (branch.getStatements() != null) {
      for (StatementTree statement : branch.getStatements()) {
        if (statement instanceof VariableTree sharedWithLaterCases) {
          inScope.add(sharedWithLaterCases);
        }
      }
    }
  }

  private void branch(Tree condition, Tree whenTrue, @Nullable Tree whenFalse) {
    visit(condition);
    visitWith(bound(condition, true), whenTrue);
    visitWith(bound(condition, false), whenFalse);
  }

  private void visitWith(List<VariableTree> bindings, @Nullable Tree tree) {
    if (tree != null) {
      int mark = inScope.size();
      inScope.addAll(bindings);
      visit(tree);
      inScope.subList(mark, inScope.size()).clear();
    }
  }

  private void visitInOwnScope(List<Tree> trees) {
    int mark = inScope.size();
    trees.forEach(this::visit);
    inScope.subList(mark, inScope.size()).clear();
  }

  /** The pattern variables that a condition introduces when it has this value (JLS 6.3.1). */
  private static List<VariableTree> bound(Tree condition, boolean value) {
    List<VariableTree> bindings = new ArrayList<>();
    if (condition instanceof ParenthesizedTree parenthesized) {
      return bound(parenthesized.getExpression(), value);
    } else if (condition.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return bound(((UnaryTree) condition).getExpression(), !value);
    } else if (condition.getKind()
        == (value ? Tree.Kind.CONDITIONAL_AND : Tree.Kind.CONDITIONAL_OR)) {
      ParsedClause.children(condition).forEach(operand -> bindings.addAll(bound(operand, value)));
    } else if (condition instanceof CompoundAssignmentTree implication && !value) {
      bindings.addAll(bound(implication.getVariable(), true));
      bindings.addAll(bound(implication.getExpression(), false));
    } else if (condition instanceof InstanceOfTree test && value && test.getPattern() != null) {
      collect(test.getPattern(), bindings);
    }
    return bindings;
  }

  private static void collect(Tree pattern, List<VariableTree> bindings) {
    if (pattern instanceof VariableTree variable) {
      bindings.add(variable);
    } else {
      ParsedClause.children(pattern).forEach(child -> collect(child, bindings));
    }
  }
}
