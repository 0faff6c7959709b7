package org.typedcontracts.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.policy.Demand;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Percolation;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Formula;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v2.Olds;
import org.typedcontracts.runtime.v3.Call;

/**
 * Judges the calls that a search makes to one member, by client conformance: once for the client,
 * and on exit once more for the server as its own client. Checking is suspended. An instance is for
 * one thread.
 */
public final class Oracle {
  private static final String CALLER = "the last step";

  /** One clause. */
  public record Clause(Declaration declaration, int index) {
    /** Its source. */
    public String text() {
      return declaration.written(index).text();
    }
  }

  private record Check(Condition condition, Failures failures) {}

  private final Conditions conditions = new Conditions();
  private final Condition admission;
  private final Check entry;
  private final List<Check> exits = new ArrayList<>();
  private final Set<Clause> clauses = new LinkedHashSet<>();
  private final Set<Clause> unevaluated;

  /** Loads the clauses of a pairing. */
  public Oracle(Pairing pairing) {
    Rules rules = Settings.DEFAULTS.rulesFor(pairing.server());
    Percolation formulas = pairing.percolation(pairing.invariants());
    admission = conditions.of(formulas.entryView(pairing.client()), Blame.CLIENT);
    entry = new Check(conditions.of(formulas.onEntry(rules.entry())), new Failures(pairing, rules));
    for (Pairing side : List.of(pairing, pairing.heldAs(pairing.server()))) {
      Percolation own = side.percolation(side.invariants());
      Formula settled = own.entryView(side.client());
      List<Demand> demands = Demand.withGuardsGiven(own.onExit(rules.exit()), settled);
      exits.add(new Check(conditions.of(demands), new Failures(side, rules)));
    }
    list(entry.condition());
    exits.forEach(exit -> list(exit.condition()));
    unevaluated = new LinkedHashSet<>(clauses);
  }

  /** Every clause that a call can meet. */
  public Set<Clause> clauses() {
    return clauses;
  }

  /** Those that no call has met yet. */
  public Set<Clause> unevaluated() {
    return unevaluated;
  }

  /** Whether a client that keeps its contract may make this call. */
  public boolean admits(Call call) {
    return admission.test(call, new Olds(conditions.slots()), 0) == null;
  }

  /** Shows the values that the parts of the preconditions and invariants have now. */
  public void explain(Call call, Parts parts) {
    for (Clause clause : clauses) {
      Declaration declaration = clause.declaration();
      try {
        if (declaration.kind() == Kind.PRE || declaration.kind() == Kind.INVARIANT) {
          declaration
              .clauses()
              .explain(clause.index(), parts, call, new Olds(conditions.slots()), 0);
        }
      } catch (Throwable thrown) {
        // An earlier clause guards this one. The parts so far will do.
      }
    }
  }

  /** Checks the entry, and returns the old values for {@link #exit}. */
  public Olds enter(Call call) {
    Olds olds = new Olds(conditions.slots());
    run(entry, call, false, olds);
    exits.forEach(exit -> exit.condition().capture(call, olds, 0));
    return olds;
  }

  /** Checks the exit. */
  public void exit(Call call, Olds olds) {
    exits.forEach(exit -> run(exit, call, true, olds));
  }

  private void run(Check check, Call call, boolean onExit, Olds olds) {

    Failure failure = check.condition().test(call, olds, 0);
    if (failure != null) {
      throw check.failures().describe(failure, call, onExit, CALLER);
    }
    if (!unevaluated.isEmpty()) {
      noteEvaluated(check.condition(), call, olds);
    }
  }

  private void noteEvaluated(Condition held, Call call, Olds olds) {
    if (held instanceof Condition.Declared one) {
      unevaluated.removeIf(
          clause ->
              clause.declaration().equals(one.declaration())
                  && one.declaration().applies(clause.index(), call.thrown()));
    } else if (held instanceof ReadyMadeCondition readyMade) {
      noteEvaluated(readyMade.declared(), call, olds);
    } else if (held instanceof Condition.Guarded guarded && olds.isTrue(guarded.slot())) {
      noteEvaluated(guarded.promise(), call, olds);
    } else if (held instanceof Condition.Both both) {
      noteEvaluated(both.first(), call, olds);
      noteEvaluated(both.second(), call, olds);
    } else if (held instanceof Condition.Any any) {
      any.parts().stream()
          .filter(part -> part.test(call, olds, 0) == null)
          .forEach(part -> noteEvaluated(part, call, olds));
    }
  }

  private void list(Condition condition) {
    if (condition instanceof Condition.Declared one) {
      IntStream.range(0, one.declaration().clauses().clauses().size())
          .forEach(index -> clauses.add(new Clause(one.declaration(), index)));
    } else if (condition instanceof ReadyMadeCondition readyMade) {
      list(readyMade.declared());
    } else if (condition instanceof Condition.Guarded guarded) {
      list(guarded.promise());
    } else if (condition instanceof Condition.Both both) {
      list(both.first());
      list(both.second());
    } else if (condition instanceof Condition.Any any) {
      any.parts().forEach(this::list);
    }
  }
}
