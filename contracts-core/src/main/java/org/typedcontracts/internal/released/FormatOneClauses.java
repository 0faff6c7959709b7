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

/**
 * Clauses of format 1 as those of today. All that they capture is one object, which takes one slot.
 * That includes what {@code inherited()} needs, which they ask for by themselves.
 */
final class FormatOneClauses extends Clauses implements org.typedcontracts.runtime.v1.Inherited {
  private final org.typedcontracts.runtime.v1.Clauses old;
  private final BoxedMember member;

  FormatOneClauses(org.typedcontracts.runtime.v1.Clauses old, BoxedMember member) {
    super(
        old.file(),
        old.captures() ? 1 : 0,
        false,
        old.clauses().stream()
            .map(each -> new Clause(each.text(), each.line(), true))
            .toArray(Clause[]::new));
    this.old = old;
    this.member = member;
    old.inherit(this);
  }

  @Override
  public void keep(Call call, Olds olds, int at) {
    if (old.captures()) {
      @Nullable Object[] x = spread(call);
      olds.keep(at, old.capture(call.self, x[0], x[1], x[2], x[3], x[4], x[5], null));
    }
  }

  @Override
  public @Nullable Miss check(Call call, Olds olds, int at) {
    @Nullable Object[] x = spread(call);
    Object outcome = member.outcome(call);
    return old.check(call.self, x[0], x[1], x[2], x[3], x[4], x[5], captured(olds, at), outcome);
  }

  @Override
  public void explain(int clause, Parts parts, Call call, Olds olds, int at) throws Throwable {
    @Nullable Object[] x = spread(call);
    Object outcome = member.outcome(call);
    old.explain(
        clause, parts, call.self, x[0], x[1], x[2], x[3], x[4], x[5], captured(olds, at), outcome);
  }

  @Override
  public List<Conjunct> conjuncts() {
    return old.conjuncts();
  }

  @Override
  public boolean conjunct(int index, Call call, Olds olds, int at) throws Throwable {
    @Nullable Object[] x = spread(call);
    return old.conjunct(index, call.self, x[0], x[1], x[2], x[3], x[4], x[5]);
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
    Olds olds = new Olds(member.inherited().slots());
    member.inherited().capture(Call.of(self, member.gather(a, b, c, d, e, f)), olds, 0);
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
      @Nullable Object captured,
      @Nullable Object outcome) {
    Call call = member.call(self, member.gather(a, b, c, d, e, f), outcome);
    Olds olds = captured instanceof Olds kept ? kept : new Olds(0);
    return member.inherited().holds(parts, call, olds, 0);
  }

  private @Nullable Object captured(Olds olds, int at) {
    return old.captures() ? olds.reference(at) : null;
  }

  private @Nullable Object[] spread(Call call) {
    return org.typedcontracts.runtime.v1.Clauses.spread(member.arguments(call));
  }
}
