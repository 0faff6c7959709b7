package org.typedcontracts.internal.format1;

import java.lang.reflect.Executable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.plan.InheritedContract;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.runtime.v1.Inherited;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v2.Olds;

/** Evaluates {@code inherited()} for clauses of format 1. */
final class OldInherited implements Inherited {
  private final Supplier<Declaration> owner;
  private volatile @Nullable InheritedContract contract;

  OldInherited(Supplier<Declaration> owner) {
    this.owner = owner;
  }

  @Override
  public Object capture(
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    Olds olds = new Olds(contract().slots());
    contract().capture(olds, 0, self, arguments(a, b, c, d, e, f));
    return olds;
  }

  @Override
  public boolean holds(
      @Nullable Parts parts,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object outcome) {
    return contract()
        .holds(
            parts,
            outcome,
            old instanceof Olds olds ? olds : new Olds(0),
            0,
            self,
            arguments(a, b, c, d, e, f));
  }

  private @Nullable Object[] arguments(@Nullable Object... six) {
    Executable member = owner.get().member();
    return Spread.gather(member == null ? 0 : member.getParameterCount(), six);
  }

  private InheritedContract contract() {
    InheritedContract known = contract;
    if (known == null) {
      known = InheritedContract.of(owner.get());
      contract = known;
    }
    return known;
  }
}
