package org.typedcontracts.processor.parse;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;

/** What the place of a tree within its clause says about it. */
public final class Positions {
  private Positions() {}

  /** Whether the grammar allows only a type here. */
  public static boolean isType(Tree tree, Tree parent) {
    return switch (parent.getKind()) {
      case PARAMETERIZED_TYPE,
          ARRAY_TYPE,
          UNION_TYPE,
          INTERSECTION_TYPE,
          EXTENDS_WILDCARD,
          SUPER_WILDCARD ->
          true;
      case TYPE_CAST -> tree.equals(((TypeCastTree) parent).getType());
      case INSTANCE_OF -> !tree.equals(((InstanceOfTree) parent).getExpression());
      case VARIABLE -> tree.equals(((VariableTree) parent).getType());
      case NEW_ARRAY -> tree.equals(((NewArrayTree) parent).getType());
      case NEW_CLASS ->
          tree.equals(((NewClassTree) parent).getIdentifier())
              || ((NewClassTree) parent).getTypeArguments().contains(tree);
      case METHOD_INVOCATION -> ((MethodInvocationTree) parent).getTypeArguments().contains(tree);
      case MEMBER_SELECT -> ((MemberSelectTree) parent).getIdentifier().contentEquals("class");
      case MEMBER_REFERENCE ->
          !tree.equals(((MemberReferenceTree) parent).getQualifierExpression())
              || ((MemberReferenceTree) parent).getMode() == MemberReferenceTree.ReferenceMode.NEW;
      // By name, because Java 17 has no record patterns.
      default -> parent.getKind().name().equals("DECONSTRUCTION_PATTERN");
    };
  }

  public static boolean isCaseLabel(Tree tree, Tree parent) {
    return parent.getKind().name().equals("CONSTANT_CASE_LABEL")
        || (parent instanceof CaseTree branch && branch.getExpressions().contains(tree));
  }

  public static boolean isComparison(Tree tree) {
    return switch (tree.getKind()) {
      case LESS_THAN, LESS_THAN_EQUAL, GREATER_THAN, GREATER_THAN_EQUAL, EQUAL_TO, NOT_EQUAL_TO ->
          true;
      default -> false;
    };
  }

  /** Whether the children of this tree are values that are typed without a target. */
  public static boolean isOperator(Tree tree) {
    return tree instanceof BinaryTree
        || tree instanceof UnaryTree
        || tree instanceof CompoundAssignmentTree
        || tree instanceof InstanceOfTree;
  }
}
