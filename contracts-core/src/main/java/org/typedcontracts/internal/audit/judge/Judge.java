package org.typedcontracts.internal.audit.judge;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Policy;
import org.typedcontracts.internal.audit.data.Call;
import org.typedcontracts.internal.audit.data.ClauseId;
import org.typedcontracts.internal.audit.data.Example;
import org.typedcontracts.internal.audit.data.Finding;
import org.typedcontracts.internal.audit.data.Names;
import org.typedcontracts.internal.audit.data.Outcome;
import org.typedcontracts.internal.audit.data.Verdict;
import org.typedcontracts.internal.plan.Failure;
import org.typedcontracts.internal.policy.Demand;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Percolation;
import org.typedcontracts.internal.report.ShownParts;
import org.typedcontracts.internal.report.Trace;
import org.typedcontracts.internal.report.Values;
import org.typedcontracts.internal.settings.EntryRule;
import org.typedcontracts.internal.settings.ExitRule;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.internal.view.Overrides;
import org.typedcontracts.internal.view.Types;

/** Puts a pattern of truths into the audit's terms, by the same formulas that real checks use. */
record Judge(Pairing pairing, Rules rules, Percolation formulas, Auditor.Pattern pattern) {
  Outcome outcome() {
    Map<Policy, Verdict> verdicts = new EnumMap<>(Policy.class);
    Outcome.COMPARED.forEach(policy -> verdicts.put(policy, verdict(policy)));
    EntryRule entry = pattern.tolerated() ? EntryRule.CLIENT_AWARE : rules.entry();
    return new Outcome(call(), rules.policy(), verdict(entry, rules.exit()), verdicts);
  }

  List<Diagnosis.Fault> faults() {
    return pattern.onExit()
        ? Diagnosis.onExit(pairing, formulas, pattern.truths())
        : Diagnosis.onEntry(pairing, formulas, pattern.truths());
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
  Example example(Diagnosis.Fault fault, Frame frame, Map<Declaration, Failure> failures) {
    Failure failure = Objects.requireNonNull(failures.get(fault.failed()));
    ShownParts parts = failure.emptyParts(pairing);
    if (rules.showsValues()) {
      failure.explain(frame, parts);
    }
    String clause = failure.declaration().written(failure.miss().clause()).text();
    describe(parts, "the clause threw", failure.miss().cause(), clause);
    describe(parts, "the method threw", frame.thrown(), clause);
    return new Example(
        new Trace(pairing.member(), pairing.checksItself(), null).caller(),
        pattern.onExit(),
        parts.shown(),
        held(fault, frame.thrown()),
        Outcome.COMPARED.stream().filter(policy -> verdict(policy).rejects()).toList());
  }

  private void describe(
      ShownParts parts, String what, @Nullable Exception exception, String clause) {
    if (exception != null) {
      parts.describe(what, Values.show(exception, pairing.member(), clause, rules));
    }
  }

  /** Clauses of the false one's kind make the contrast; the others would only distract. */
  private List<ClauseId> held(Diagnosis.Fault fault, @Nullable Exception thrown) {
    Kind kind = fault.failed().kind();
    List<ClauseId> held = new ArrayList<>();
    for (Declaration declaration : pattern.truths().supporting(fault.held())) {
      for (int i = 0; i < declaration.clauses().clauses().size(); i++) {
        if (declaration.kind() == kind && declaration.applies(i, thrown)) {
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
        Types.downTo(pairing.client()).stream()
            .filter(formulas.views()::hasMember)
            .findFirst()
            .orElse(pairing.client());
    Executable member = pairing.member();
    if (member instanceof Method method) {
      member =
          Overrides.of(pairing.server(), method).all().stream()
              .filter(each -> each.getDeclaringClass().isAssignableFrom(root))
              .findFirst()
              .orElse(method);
    }
    return new Call(
        Names.of(root), Names.of(member), Names.of(pairing.client()), Names.of(pairing.server()));
  }
}
