package org.typedcontracts.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

  private record Duty(Condition condition, Failures failures) {}

  private final Conditions conditions = new Conditions();
  private final Condition admission;
  private final Duty entry;
  private final List<Duty> exits = new ArrayList<>();
  private final Set<Clause> clauses = new LinkedHashSet<>();
  private final Set<Clause> unevaluated;

  /** Loads the clauses of a pairing. */
  public Oracle(Pairing pairing) {
    Rules rules = Settings.DEFAULTS.rulesFor(pairing.server());
    Percolation formulas = pairing.percolation(pairing.invariants());
    admission = conditions.of(formulas.entryView(pairing.client()), Blame.CLIENT);
    entry = new Duty(conditions.of(formulas.onEntry(rules.entry())), new Failures(pairing, rules));
    for (Pairing side : List.of(pairing, pairing.heldAs(pairing.server()))) {
      Percolation own = side.percolation(side.invariants());
      Formula settled = own.entryView(side.client());
      List<Demand> demands =
          own.onExit(rules.exit()).stream()
              .map(demand -> new Demand(demand.formula().withGuardsGiven(settled), demand.blame()))
              .toList();
      exits.add(new Duty(conditions.of(demands), new Failures(side, rules)));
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
  public boolean admits(Invocation call) {
    return admission.test(call, Ending.NONE, new Olds(conditions.slots()), 0) == null;
  }

  /** Shows the values that the parts of the preconditions and invariants have now. */
  public void explain(Invocation call, Parts parts) {
    for (Clause clause : clauses) {
      Declaration declaration = clause.declaration();
      try {
        if (declaration.kind() == Kind.PRE || declaration.kind() == Kind.INVARIANT) {
          declaration
              .clauses()
              .explain(
                  clause.index(),
                  parts,
                  null,
                  new Olds(conditions.slots()),
                  0,
                  call.self(),
                  call.arguments());
        }
      } catch (Throwable thrown) {
        // An earlier clause guards this one. The parts so far will do.
      }
    }
  }

  /** Checks the entry, and returns the old values for {@link #exit}. */
  public Olds enter(Invocation call) {
    Olds olds = new Olds(conditions.slots());
    check(entry, call, null, olds);
    exits.forEach(exit -> exit.condition().capture(call, olds, 0));
    return olds;
  }

  /** Checks the exit. */
  public void exit(Invocation call, Olds olds, Ending ending) {
    exits.forEach(exit -> check(exit, call, ending, olds));
  }

  private void check(Duty duty, Invocation call, @Nullable Ending ending, Olds olds) {
    Ending known = Objects.requireNonNullElse(ending, Ending.NONE);
    Failure failure = duty.condition().test(call, known, olds, 0);
    if (failure != null) {
      throw duty.failures().describe(failure, call, ending, CALLER);
    }
    if (!unevaluated.isEmpty()) {
      noteEvaluated(duty.condition(), call, known, olds);
    }
  }

  private void noteEvaluated(Condition held, Invocation call, Ending ending, Olds olds) {
    if (held instanceof Condition.Declared one) {
      unevaluated.removeIf(
          clause ->
              clause.declaration().equals(one.declaration())
                  && one.declaration().applies(clause.index(), ending.thrown()));
    } else if (held instanceof Condition.Guarded guarded && olds.isTrue(guarded.slot())) {
      noteEvaluated(guarded.promise(), call, ending, olds);
    } else if (held instanceof Condition.All all) {
      all.parts().forEach(part -> noteEvaluated(part, call, ending, olds));
    } else if (held instanceof Condition.Any any) {
      any.parts().stream()
          .filter(part -> part.test(call, ending, olds, 0) == null)
          .forEach(part -> noteEvaluated(part, call, ending, olds));
    }
  }

  private void list(Condition condition) {
    if (condition instanceof Condition.Declared one) {
      IntStream.range(0, one.declaration().clauses().clauses().size())
          .forEach(index -> clauses.add(new Clause(one.declaration(), index)));
    } else if (condition instanceof Condition.Guarded guarded) {
      list(guarded.promise());
    } else {
      (condition instanceof Condition.All all ? all.parts() : ((Condition.Any) condition).parts())
          .forEach(this::list);
    }
  }
}
