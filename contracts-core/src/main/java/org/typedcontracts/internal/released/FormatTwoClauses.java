package org.typedcontracts.internal.released;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Conjunct;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v2.Clause;
import org.typedcontracts.runtime.v2.Olds;
import org.typedcontracts.runtime.v3.Call;
import org.typedcontracts.runtime.v3.Clauses;

/** Clauses of format 2 as those of today. */
final class FormatTwoClauses extends Clauses implements org.typedcontracts.runtime.v2.Inherited {
  private final org.typedcontracts.runtime.v2.Clauses old;
  private final BoxedMember member;

  FormatTwoClauses(org.typedcontracts.runtime.v2.Clauses old, BoxedMember member) {
    super(old.file(), old.oldValues(), old.inherits(), old.clauses().toArray(Clause[]::new));
    this.old = old;
    this.member = member;
    old.inherit(this);
  }

  @Override
  public void keep(Call call, Olds olds, int at) {
    old.keep(olds, at, call.self, member.arguments(call));
  }

  @Override
  public @Nullable Miss check(Call call, Olds olds, int at) {
    return old.check(member.outcome(call), olds, at, call.self, member.arguments(call));
  }

  @Override
  public void explain(int clause, Parts parts, Call call, Olds olds, int at) throws Throwable {
    old.explain(clause, parts, member.outcome(call), olds, at, call.self, member.arguments(call));
  }

  @Override
  public List<Conjunct> conjuncts() {
    return old.conjuncts();
  }

  @Override
  public boolean conjunct(int index, Call call, Olds olds, int at) throws Throwable {
    return old.conjunct(index, olds, call.self, member.arguments(call));
  }

  @Override
  public boolean holds(
      @Nullable Parts parts,
      @Nullable Object outcome,
      Olds olds,
      int at,
      @Nullable Object self,
      @Nullable Object[] arguments) {
    return member.inherited().holds(parts, member.call(self, arguments, outcome), olds, at);
  }
}
