package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v1.Cell;
import org.typedcontracts.runtime.v1.Clauses;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v1.Thrown;

/** The clauses of one declaration. */
final class DeclaredCondition extends Condition {
  /** For a declaration with no old values. */
  static final int NO_SLOT = -1;

  private final Declaration declaration;
  private final Blame blame;
  private final Clauses clauses;
  private final boolean skipsReturn;
  private final boolean skipsThrow;

  /** Which of a level's cells is this declaration's; 0 is the level itself. */
  private final int slot;

  DeclaredCondition(Declaration declaration, Blame blame, int slot) {
    super(declaration.clauses().captures());
    this.declaration = declaration;
    this.blame = blame;
    this.slot = slot;
    this.clauses = declaration.clauses();
    this.skipsReturn = declaration.kind() == Kind.ON_THROW;
    this.skipsThrow = declaration.kind() == Kind.POST;
  }

  @Override
  @Nullable Object capture(
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable StackLevel level) {
    if (level == null || slot == NO_SLOT) {
      return clauses.capture(self, a, b, c, d, e, f, null);
    }
    Cell[] cells = level.cells;
    Cell cell =
        slot == 0 ? level : slot <= cells.length ? cells[slot - 1] : level.newCell(slot - 1);
    Object old = clauses.capture(self, a, b, c, d, e, f, cell);
    return old == cell ? level : old;
  }

  @Override
  @Nullable Failure test(
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object outcome) {
    if (outcome instanceof Thrown ? skipsThrow : skipsReturn) {
      return null;
    }
    Object own = slot > 0 && old instanceof StackLevel level ? level.cells[slot - 1] : old;
    Miss miss = clauses.check(self, a, b, c, d, e, f, own, Thrown.unwrap(outcome));
    return miss == null ? null : new Failure(declaration, miss, blame, own);
  }

  @Override
  Condition specialized() {
    return PrivateCopies.of(Condition.class, this, declaration, blame, slot);
  }
}
