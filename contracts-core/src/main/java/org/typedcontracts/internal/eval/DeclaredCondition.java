package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v1.Clauses;
import org.typedcontracts.runtime.v1.Miss;

/** The clauses of one declaration. */
final class DeclaredCondition extends Condition {
  private final Declaration declaration;
  private final Blame blame;
  private final Clauses clauses;
  private final boolean skipsReturn;
  private final boolean skipsThrow;

  DeclaredCondition(Declaration declaration, Blame blame) {
    super(declaration.clauses().captures());
    this.declaration = declaration;
    this.blame = blame;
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
      @Nullable Object f) {
    return clauses.capture(self, a, b, c, d, e, f);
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
    Miss miss = clauses.check(self, a, b, c, d, e, f, old, Thrown.unwrap(outcome));
    return miss == null ? null : new Failure(declaration, miss, blame, old);
  }

  @Override
  Condition specialized() {
    return PrivateCopies.of(Condition.class, this, declaration, blame);
  }
}
