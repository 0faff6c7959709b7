package org.typedcontracts.processor.emit;

import com.sun.source.tree.CompilationUnitTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.typedcontracts.processor.parse.ParsedClause;
import org.typedcontracts.processor.read.Contract;
import org.typedcontracts.processor.read.DeclaredClause;
import org.typedcontracts.processor.read.Members;
import org.typedcontracts.processor.resolve.ReachableTypes;
import org.typedcontracts.processor.resolve.Scope;
import org.typedcontracts.processor.resolve.TypeNames;

/** What the clauses of one contract share while they are translated into one class. */
final class Translation {
  /** An expression to evaluate on entry, and the clause that first asked for it. */
  record OldValue(Code code, DeclaredClause clause) {}

  final Contract contract;
  final Members members;

  final Scope scope;
  final TypeNames names;
  final Handles handles;
  final Accessors accessors;
  final Mirrors mirrors;
  final HiddenLambdas lambdas;
  final Predicate<TypeElement> keepsEnclosingInstance;

  private final List<OldValue> oldValues = new ArrayList<>();
  private boolean inherits;

  Translation(
      Contract contract,
      List<ParsedClause> clauses,
      CompilationUnitTree unit,
      Members members,
      Predicate<TypeElement> keepsEnclosingInstance) {
    this.contract = contract;
    this.members = members;
    this.keepsEnclosingInstance = keepsEnclosingInstance;

    scope = new Scope(contract, unit, members);
    names = new TypeNames(contract, members);
    handles = new Handles(members, scope);
    lambdas = new HiddenLambdas(members, names, handles);
    accessors = new Accessors(contract, members, names, handles);
    List<DeclaredType> reachable =
        new ReachableTypes(contract, clauses, scope, members, names).all();
    mirrors = new Mirrors(members, scope, names, accessors, reachable);
  }

  /** The index under which an expression is captured; equal expressions share one. */
  int capture(Code code, DeclaredClause clause) {
    for (int i = 0; i < oldValues.size(); i++) {
      if (oldValues.get(i).code().text().equals(code.text())) {
        return i;
      }
    }
    oldValues.add(new OldValue(code, clause));
    return oldValues.size() - 1;
  }

  List<OldValue> oldValues() {
    return oldValues;
  }

  void useInherited() {
    inherits = true;
  }

  boolean inherits() {
    return inherits;
  }
}
