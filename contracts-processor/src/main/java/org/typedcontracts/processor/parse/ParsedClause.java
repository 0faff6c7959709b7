package org.typedcontracts.processor.parse;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;

/** The syntax tree of a clause that is within the limits and assigns nothing. */
public final class ParsedClause {
  /** A flat chain such as {@code a && b && c} is a deep tree; this many links make one level. */
  private static final int LINKS_PER_LEVEL = 5;

  private final ClauseText text;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final ExpressionTree root;
  private final List<Tree> nodes = new ArrayList<>();
  private final IdentityHashMap<Tree, Tree> parents = new IdentityHashMap<>();
  private final Locals locals;

  ParsedClause(ClauseText text, CompilationUnitTree unit, SourcePositions positions) {
    this.text = text;
    this.unit = unit;
    this.positions = positions;
    Tree field = ((ClassTree) unit.getTypeDecls().get(0)).getMembers().get(0);
    if (!(((VariableTree) field).getInitializer() instanceof ParenthesizedTree wrapper)) {
      throw new Refusal(Problem.SYNTAX, "it is incomplete");
    }
    root = wrapper.getExpression();
    index(root, wrapper, 0);
    locals = new Locals(root);
  }

  private void index(Tree tree, Tree parent, int links) {
    if (links > ClauseText.MAX_DEPTH * LINKS_PER_LEVEL) {
      throw new Refusal(Problem.TOO_DEEP, ClauseText.MAX_DEPTH);
    }
    if (assigns(tree)) {
      throw new Refusal(Problem.SIDE_EFFECT);
    }
    if (tree instanceof ClassTree || tree instanceof AnnotationTree) {
      throw new Refusal(Problem.INEXPRESSIBLE, "declare a class or use an annotation");
    }
    nodes.add(tree);
    parents.put(tree, parent);
    for (Tree child : children(tree)) {
      boolean chained = tree instanceof BinaryTree && child instanceof BinaryTree;
      index(child, tree, links + (chained ? 1 : LINKS_PER_LEVEL));
    }
  }

  private boolean assigns(Tree tree) {
    return switch (tree.getKind()) {
      case ASSIGNMENT, PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
          true;
      default ->
          tree instanceof CompoundAssignmentTree compound
              && !text.written().startsWith(ClauseText.IMPLIES, arrow(compound));
    };
  }

  /** The direct children, including those of kinds of tree that are newer than this code. */
  public static List<Tree> children(Tree tree) {
    List<Tree> children = new ArrayList<>();
    tree.accept(
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
            if (child != null) {
              children.add(child);
            }
            return null;
          }
        },
        null);
    return children;
  }

  public ExpressionTree root() {
    return root;
  }

  public List<Tree> nodes() {
    return nodes;
  }

  public String java() {
    return text.java();
  }

  public Tree parent(Tree tree) {
    return Objects.requireNonNull(parents.get(tree));
  }

  /** The variable of the clause's own that an identifier names, if any. */
  public @Nullable VariableTree declarationOf(Tree identifier) {
    return locals.declarationOf(identifier);
  }

  public int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree) - ClauseParser.PREFIX.length();
  }

  public int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree) - ClauseParser.PREFIX.length();
  }

  public boolean contains(Tree outer, Tree inner) {
    return start(outer) < end(inner) && end(inner) <= end(outer);
  }

  /** Where the operator of an implication starts. */
  public int arrow(CompoundAssignmentTree implication) {
    return text.java().indexOf('=', end(implication.getVariable())) - 2;
  }

  /** A part as the user wrote it, on one line. */
  public String written(Tree tree) {
    return text.written().substring(start(tree), end(tree)).replaceAll("\\s*\n\\s*", " ");
  }

  /** The operands of the top-level {@code &&}s; those that share a pattern variable are grouped. */
  public List<List<ExpressionTree>> conjuncts() {
    List<ExpressionTree> operands = new ArrayList<>();
    split(root, operands);
    List<List<ExpressionTree>> groups = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < operands.size(); i++) {
      if (!bindingSpans(end(operands.get(i)))) {
        groups.add(operands.subList(first, i + 1));
        first = i + 1;
      }
    }
    return groups;
  }

  private boolean bindingSpans(int position) {
    for (Tree node : nodes) {
      VariableTree declaration = declarationOf(node);
      if (declaration != null && end(declaration) <= position && start(node) >= position) {
        return true;
      }
    }
    return false;
  }

  private static void split(ExpressionTree tree, List<ExpressionTree> operands) {
    if (tree instanceof ParenthesizedTree parenthesized) {
      split(parenthesized.getExpression(), operands);
    } else if (tree instanceof BinaryTree and && and.getKind() == Tree.Kind.CONDITIONAL_AND) {
      split(and.getLeftOperand(), operands);
      split(and.getRightOperand(), operands);
    } else {
      operands.add(tree);
    }
  }
}
