package org.typedcontracts.processor.emit;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import org.typedcontracts.processor.parse.ParsedClause;
import org.typedcontracts.processor.parse.Positions;

/**
 * Wraps the parts of a clause so that a violation can show their values. A part is left alone
 * wherever wrapping it could change how the clause is typed.
 */
final class Notes {
  private final ParsedClause clause;
  private final Edits edits;
  private final boolean enabled;

  Notes(ParsedClause clause, Edits edits, boolean enabled) {
    this.clause = clause;
    this.edits = edits;
    this.enabled = enabled;
  }

  /** The argument that lets {@code inherited()} explain itself. */
  String parts() {
    return enabled ? "$parts" : "null";
  }

  /** Notes a part whose type does not depend on where it stands. */
  void value(Tree part) {
    if (enabled && !part.equals(clause.root()) && isNotable(part)) {
      String opener = "$parts.note(" + JavaText.literal(clause.written(part)) + ", ";
      edits.wrap(clause.start(part), clause.end(part), opener, ")");
    }
  }

  /** Notes what may be a constant, which elsewhere might be narrowed or label a case. */
  void constant(Tree part) {
    if (Positions.isComparison(consumer(part))) {
      value(part);
    }
  }

  /**
   * Notes a call.
   *
   * @param plain whether the method is known to return a value and not to be generic
   */
  void call(MethodInvocationTree call, boolean plain) {
    Tree consumer = consumer(call);
    boolean getterAsArgument =
        consumer instanceof MethodInvocationTree
            && call.getArguments().isEmpty()
            && call.getMethodSelect() instanceof MemberSelectTree select
            && Character.isLowerCase(clause.java().charAt(clause.start(select)));
    if (plain || getterAsArgument || Positions.isOperator(consumer)) {
      value(call);
    }
  }

  private Tree consumer(Tree part) {
    Tree at = part;
    while (!at.equals(clause.root()) && clause.parent(at) instanceof ParenthesizedTree) {
      at = clause.parent(at);
    }
    return clause.parent(at);
  }

  private boolean isNotable(Tree part) {
    Tree consumer = consumer(part);
    // A generic call as a branch turns a numeric conditional into a reference conditional.
    boolean branch =
        consumer instanceof ConditionalExpressionTree choice
            && !clause.contains(choice.getCondition(), part);
    if (branch || consumer instanceof TryTree) {
      return false;
    }
    for (Tree at = part; !at.equals(clause.root()); at = clause.parent(at)) {
      Tree parent = clause.parent(at);
      if (Positions.isCaseLabel(at, parent)
          || (parent instanceof LambdaExpressionTree && usesLocal(part))) {
        return false;
      }
    }
    return true;
  }

  private boolean usesLocal(Tree tree) {
    return clause.declarationOf(tree) != null
        || ParsedClause.children(tree).stream().anyMatch(this::usesLocal);
  }
}
