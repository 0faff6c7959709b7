package org.typedcontracts.internal.format1;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.runtime.v1.Conjunct;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v2.Clause;
import org.typedcontracts.runtime.v2.Clauses;
import org.typedcontracts.runtime.v2.Olds;

/**
 * Clauses of format 1 as those of today. All that they capture is one object, which takes one slot.
 * That includes what {@code inherited()} needs, which they evaluate by themselves.
 */
final class OldClauses extends Clauses {
  private final org.typedcontracts.runtime.v1.Clauses old;

  OldClauses(org.typedcontracts.runtime.v1.Clauses old, Supplier<Declaration> owner) {
    super(
        MethodHandles.lookup(),
        old.file(),
        old.captures() ? 1 : 0,
        false,
        old.clauses().stream()
            .map(each -> new Clause(each.text(), each.line(), true))
            .toArray(Clause[]::new));
    this.old = old;
    old.inherit(new OldInherited(owner));
  }

  @Override
  public void keep(Olds olds, int at, @Nullable Object self, @Nullable Object[] arguments) {
    @Nullable Object[] x = spread(arguments);
    olds.keep(at, old.capture(self, x[0], x[1], x[2], x[3], x[4], x[5], null));
  }

  @Override
  public @Nullable Miss check(
      @Nullable Object outcome,
      Olds olds,
      int at,
      @Nullable Object self,
      @Nullable Object[] arguments) {
    @Nullable Object[] x = spread(arguments);
    return old.check(self, x[0], x[1], x[2], x[3], x[4], x[5], captured(olds, at), outcome);
  }

  @Override
  public void explain(
      int clause,
      Parts parts,
      @Nullable Object outcome,
      Olds olds,
      int at,
      @Nullable Object self,
      @Nullable Object[] arguments)
      throws Throwable {
    @Nullable Object[] x = spread(arguments);
    old.explain(
        clause, parts, self, x[0], x[1], x[2], x[3], x[4], x[5], captured(olds, at), outcome);
  }

  @Override
  public List<Conjunct> conjuncts() {
    return old.conjuncts();
  }

  @Override
  public boolean conjunct(int index, Olds olds, @Nullable Object self, @Nullable Object[] arguments)
      throws Throwable {
    @Nullable Object[] x = spread(arguments);
    return old.conjunct(index, self, x[0], x[1], x[2], x[3], x[4], x[5]);
  }

  private @Nullable Object captured(Olds olds, int at) {
    return old.captures() ? olds.reference(at) : null;
  }

  private static @Nullable Object[] spread(@Nullable Object[] arguments) {
    return org.typedcontracts.runtime.v1.Clauses.spread(arguments);
  }
}
