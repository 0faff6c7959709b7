package org.typedcontracts.processor.emit;

import com.sun.source.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.parse.ParsedClause;
import org.typedcontracts.processor.read.Contract;
import org.typedcontracts.processor.read.ContractKind;
import org.typedcontracts.processor.read.DeclaredClause;
import org.typedcontracts.processor.resolve.Resolver;
import org.typedcontracts.processor.resolve.Scope;

/** One expression of a clause while it is being rewritten. */
final class Draft {
  final Translation translation;
  final Contract contract;
  final Scope scope;
  final DeclaredClause declared;
  final ParsedClause clause;
  final @Nullable Tree enclosingOld;
  final Resolver resolver;
  final Frame frame;
  final Edits edits;
  final Notes notes;

  Draft(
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
    resolver =
        new Resolver(contract, translation.members, scope, translation.names, declared, clause);
    edits = new Edits(clause.java());
    notes = new Notes(clause, edits, explaining);
  }

  /** Rewrites a part. */
  void visit(Tree tree) {
    new Rewriter(this).visit(tree);
  }

  void replace(Tree tree, String text) {
    edits.replace(clause.start(tree), clause.end(tree), text);
  }

  void wrap(Tree tree, String opener, String closer) {
    edits.wrap(clause.start(tree), clause.end(tree), opener, closer);
  }
}
