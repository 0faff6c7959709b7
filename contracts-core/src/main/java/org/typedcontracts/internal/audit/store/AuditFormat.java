package org.typedcontracts.internal.audit.store;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.typedcontracts.Policy;
import org.typedcontracts.internal.audit.data.AuditData;
import org.typedcontracts.internal.audit.data.AuditData.Coverage;
import org.typedcontracts.internal.audit.data.AuditData.Evidence;
import org.typedcontracts.internal.audit.data.Call;
import org.typedcontracts.internal.audit.data.ClauseId;
import org.typedcontracts.internal.audit.data.Example;
import org.typedcontracts.internal.audit.data.Finding;
import org.typedcontracts.internal.audit.data.Outcome;
import org.typedcontracts.internal.audit.data.PolicyChange;
import org.typedcontracts.internal.audit.data.Symptom;
import org.typedcontracts.internal.audit.data.Verdict;

/**
 * Audit data as JSON, in the format that docs/audit.md promises. Members may be added within a
 * format; any other change needs a new number, and the old one must still be read.
 */
final class AuditFormat {
  private static final long FORMAT = 1;

  private AuditFormat() {}

  static String writeRun(AuditData data) {
    return JsonWriter.write(document(data));
  }

  /** The same as a run, and what a reader would otherwise have to work out. */
  static String writeReport(AuditData data) {
    Map<String, Object> report = document(data);
    report.put("calls", data.calls());
    Map<String, Object> changes = new LinkedHashMap<>();
    for (PolicyChange change : PolicyChange.of(data.outcomes())) {
      changes.put(
          id(change.policy()),
          object(
              entry("total", change.total()),
              entry("rejected", change.rejected()),
              entry("accepted", change.accepted()),
              entry("exitUnknown", change.exitUnknown()),
              entry("rejectedElsewhere", change.rejectedElsewhere())));
    }
    report.put("changes", changes);
    return JsonWriter.write(report);
  }

  static AuditData read(String text) throws UnreadableException {
    JsonObject json = JsonObject.of(JsonReader.read(text));
    long format = json.count("format");
    if (format != FORMAT) {
      throw new UnreadableException(
          "has format " + format + ", and this version of the library reads format " + FORMAT);
    }
    AuditData data = AuditData.empty(json.count("runs"));
    data.notices().addAll(json.strings("notices"));
    for (JsonObject each : json.objects("findings")) {
      Evidence evidence = new Evidence(each.count("count"), readExample(each.object("example")));
      data.findings().merge(readFinding(each), evidence, Evidence::plus);
    }
    for (JsonObject each : json.objects("outcomes")) {
      data.outcomes().merge(readOutcome(each), each.count("count"), Long::sum);
    }
    for (JsonObject each : json.objects("clauses")) {
      Coverage coverage = new Coverage(each.string("location"), each.count("evaluations"));
      data.clauses().merge(readClause(each), coverage, Coverage::plus);
    }
    JsonObject supertypes = json.object("supertypes");
    for (String type : supertypes.names()) {
      data.supertypes().put(type, new TreeSet<>(supertypes.strings(type)));
    }
    return data;
  }

  private static Map<String, Object> document(AuditData data) {
    return object(
        entry("format", FORMAT),
        entry("runs", data.runs()),
        entry("notices", data.notices()),
        entry(
            "findings",
            data.ranked().stream().map(each -> finding(each.getKey(), each.getValue())).toList()),
        entry(
            "outcomes",
            data.outcomes().entrySet().stream()
                .sorted(Map.Entry.comparingByKey((a, b) -> Call.ORDER.compare(a.call(), b.call())))
                .map(each -> outcome(each.getKey(), each.getValue()))
                .toList()),
        entry(
            "clauses",
            data.clauses().entrySet().stream()
                .sorted(Map.Entry.comparingByKey(ClauseId.ORDER))
                .map(each -> coverage(each.getKey(), each.getValue()))
                .toList()),
        entry("supertypes", data.supertypes()));
  }

  private static Map<String, Object> finding(Finding finding, Evidence evidence) {
    Map<String, Object> json =
        object(
            entry("kind", id(finding.symptom())),
            entry("problems", finding.problems()),
            entry("title", finding.symptom().title),
            entry("summary", finding.fill(finding.symptom().story, UnaryOperator.identity())),
            entry("call", call(finding.call())),
            entry("clause", clause(finding.clause())),
            entry("count", evidence.count()),
            entry("example", example(evidence.example())));
    Finding.Edge edge = finding.edge();
    if (edge != null) {
      json.put(
          "edge", object(entry("subtype", edge.subtype()), entry("supertype", edge.supertype())));
    }
    return json;
  }

  private static Finding readFinding(JsonObject json) throws UnreadableException {
    JsonObject edge = json.has("edge") ? json.object("edge") : null;
    return new Finding(
        constant(Symptom.values(), json.string("kind")),
        json.strings("problems"),
        readCall(json.object("call")),
        readClause(json.object("clause")),
        edge == null ? null : new Finding.Edge(edge.string("subtype"), edge.string("supertype")));
  }

  private static Map<String, Object> example(Example example) {
    return object(
        entry("callSite", example.callSite()),
        entry("onExit", example.onExit()),
        entry("values", example.values()),
        entry("held", example.held().stream().map(AuditFormat::clause).toList()),
        entry("rejectedBy", example.rejectedBy().stream().map(AuditFormat::id).toList()));
  }

  private static Example readExample(JsonObject json) throws UnreadableException {
    Map<String, String> values = new LinkedHashMap<>();
    JsonObject parts = json.object("values");
    for (String part : parts.names()) {
      values.put(part, parts.string(part));
    }
    List<ClauseId> held = new ArrayList<>();
    for (JsonObject clause : json.objects("held")) {
      held.add(readClause(clause));
    }
    List<Policy> rejectedBy = new ArrayList<>();
    for (String policy : json.strings("rejectedBy")) {
      rejectedBy.add(constant(Policy.values(), policy));
    }
    return new Example(json.string("callSite"), json.flag("onExit"), values, held, rejectedBy);
  }

  private static Map<String, Object> outcome(Outcome outcome, long count) {
    Map<String, Object> verdicts = new LinkedHashMap<>();
    Outcome.COMPARED.forEach(policy -> verdicts.put(id(policy), id(outcome.under(policy))));
    return object(
        entry("call", call(outcome.call())),
        entry("policy", outcome.policy()),
        entry("verdict", id(outcome.verdict())),
        entry("verdicts", verdicts),
        entry("count", count));
  }

  private static Outcome readOutcome(JsonObject json) throws UnreadableException {
    Map<Policy, Verdict> verdicts = new EnumMap<>(Policy.class);
    for (Policy policy : Outcome.COMPARED) {
      verdicts.put(policy, constant(Verdict.values(), json.object("verdicts").string(id(policy))));
    }
    return new Outcome(
        readCall(json.object("call")),
        json.string("policy"),
        constant(Verdict.values(), json.string("verdict")),
        verdicts);
  }

  private static Map<String, Object> call(Call call) {
    return object(
        entry("root", call.root()),
        entry("member", call.member()),
        entry("client", call.client()),
        entry("server", call.server()));
  }

  private static Call readCall(JsonObject json) throws UnreadableException {
    return new Call(
        json.string("root"), json.string("member"), json.string("client"), json.string("server"));
  }

  private static Map<String, Object> coverage(ClauseId clause, Coverage coverage) {
    Map<String, Object> json = clause(clause);
    json.put("location", coverage.location());
    json.put("evaluations", coverage.evaluations());
    return json;
  }

  private static Map<String, Object> clause(ClauseId clause) {
    return object(
        entry("type", clause.type()),
        entry("member", clause.member()),
        entry("annotation", clause.annotation()),
        entry("index", clause.index()),
        entry("text", clause.text()));
  }

  private static ClauseId readClause(JsonObject json) throws UnreadableException {
    return new ClauseId(
        json.string("type"),
        json.string("member"),
        json.string("annotation"),
        (int) json.count("index"),
        json.string("text"));
  }

  @SafeVarargs
  private static Map<String, Object> object(Map.Entry<String, ?>... members) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (Map.Entry<String, ?> member : members) {
      json.put(member.getKey(), member.getValue());
    }
    return json;
  }

  private static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <E extends Enum<E>> E constant(E[] constants, String id)
      throws UnreadableException {
    for (E constant : constants) {
      if (id(constant).equals(id)) {
        return constant;
      }
    }
    throw UnreadableException.damaged("\"" + id + "\" is not a known value");
  }
}
