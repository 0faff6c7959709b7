package org.typedcontracts.internal.eval;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Policy;
import org.typedcontracts.internal.audit.Call;
import org.typedcontracts.internal.audit.ClauseId;
import org.typedcontracts.internal.audit.Example;
import org.typedcontracts.internal.audit.Finding;
import org.typedcontracts.internal.audit.Names;
import org.typedcontracts.internal.audit.Outcome;
import org.typedcontracts.internal.audit.Verdict;
import org.typedcontracts.internal.report.ShownParts;
import org.typedcontracts.internal.report.Trace;
import org.typedcontracts.internal.report.Values;
import org.typedcontracts.internal.settings.EntryRule;
import org.typedcontracts.internal.settings.ExitRule;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.internal.view.Overrides;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.runtime.v1.Thrown;

/** Puts a pattern of truths into the audit's terms, by the same formulas that real checks use. */
record Judge(Route route, Rules rules, Percolation formulas, Auditor.Pattern pattern) {
  Outcome outcome() {
    Map<Policy, Verdict> verdicts = new EnumMap<>(Policy.class);
    Outcome.COMPARED.forEach(policy -> verdicts.put(policy, verdict(policy)));
    EntryRule entry = pattern.tolerated() ? EntryRule.CLIENT_AWARE : rules.entry();
    return new Outcome(call(), rules.policy(), verdict(entry, rules.exit()), verdicts);
  }

  List<Diagnosis.Fault> faults() {
    return pattern.onExit()
        ? Diagnosis.onExit(route, formulas, pattern.truths())
        : Diagnosis.onEntry(route, formulas, pattern.truths());
  }

  Finding finding(Diagnosis.Fault fault) {
    int clause = Objects.requireNonNull(pattern.truths().now().get(fault.failed()));
    return new Finding(
        fault.symptom(),
        fault.problems(),
        call(),
        ClauseId.of(fault.failed(), clause),
        fault.edge());
  }

  /** Walks the stack, and evaluates the false clause again for its values. */
  Example example(
      Diagnosis.Fault fault,
      Invocation call,
      Map<Declaration, Failure> failures,
      @Nullable Object outcome) {
    Failure failure = Objects.requireNonNull(failures.get(fault.failed()));
    ShownParts parts = new ShownParts();
    if (rules.showsValues()) {
      call.explain(failure, outcome, parts);
    }
    describe(parts, "the clause threw", failure.miss().cause());
    describe(parts, "the method threw", outcome instanceof Thrown left ? left.exception() : null);
    return new Example(
        new Trace(route.member, route.checksItself).caller(),
        pattern.onExit(),
        parts.shown(),
        held(fault, outcome),
        Outcome.COMPARED.stream().filter(policy -> verdict(policy).rejects()).toList());
  }

  private void describe(ShownParts parts, String what, @Nullable Exception exception) {
    if (exception != null) {
      parts.describe(
          what, rules.showsValues() ? Values.show(exception) : exception.getClass().getName());
    }
  }

  /** Clauses of the false one's kind make the contrast; the others would only distract. */
  private List<ClauseId> held(Diagnosis.Fault fault, @Nullable Object outcome) {
    Kind kind = fault.failed().kind();
    List<ClauseId> held = new ArrayList<>();
    for (Declaration declaration : pattern.truths().supporting(fault.held())) {
      for (int i = 0; i < declaration.clauses().clauses().size(); i++) {
        if (declaration.kind() == kind && Probe.applies(declaration, i, outcome)) {
          held.add(ClauseId.of(declaration, i));
        }
      }
    }
    return held;
  }

  private Verdict verdict(Policy policy) {
    return verdict(EntryRule.of(policy), ExitRule.of(policy));
  }

  private Verdict verdict(EntryRule entry, ExitRule exit) {
    if (!pattern.truths().entry().holds(Demand.conjunction(formulas.onEntry(entry)))) {
      return Verdict.REJECTED_ON_ENTRY;
    }
    if (!pattern.onExit()) {
      return rules.entryOnly() ? Verdict.ACCEPTED : Verdict.EXIT_UNKNOWN;
    }
    return pattern.truths().holds(Demand.conjunction(formulas.onExit(exit)))
        ? Verdict.ACCEPTED
        : Verdict.REJECTED_ON_EXIT;
  }

  /** Names the member as its first declaration does, so that generic overrides share a name. */
  private Call call() {
    Class<?> root =
        Types.downTo(route.client).stream()
            .filter(formulas.views()::hasMember)
            .findFirst()
            .orElse(route.client);
    Executable member = route.member;
    if (member instanceof Method method) {
      member =
          Overrides.of(route.server, method).all().stream()
              .filter(each -> each.getDeclaringClass().isAssignableFrom(root))
              .findFirst()
              .orElse(method);
    }
    return new Call(
        Names.of(root), Names.of(member), Names.of(route.client), Names.of(route.server));
  }
}
