package org.typedcontracts.internal.audit.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.typedcontracts.Policy;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.audit.data.AuditData;
import org.typedcontracts.internal.audit.data.AuditData.Evidence;
import org.typedcontracts.internal.audit.data.Call;
import org.typedcontracts.internal.audit.data.ClauseId;
import org.typedcontracts.internal.audit.data.Example;
import org.typedcontracts.internal.audit.data.Finding;
import org.typedcontracts.internal.audit.data.Outcome;

/** The top of the page: the types that are not behavioural subtypes, then each finding. */
final class FindingsSection {
  private static final int SHOWN = 10;

  private final AuditData data;
  private final Labels labels;
  private final Html html;
  private final List<Map.Entry<Finding, Evidence>> ranked;

  /** For each disproved edge, the ranks of its findings. */
  private final Map<Finding.Edge, List<Integer>> offenders = new LinkedHashMap<>();

  FindingsSection(AuditData data, Labels labels, Html html) {
    this.data = data;
    this.labels = labels;
    this.html = html;
    ranked = data.ranked();
    for (int rank = 0; rank < ranked.size(); rank++) {
      Finding.Edge edge = ranked.get(rank).getKey().edge();
      if (edge != null) {
        offenders.computeIfAbsent(edge, key -> new ArrayList<>()).add(rank);
      }
    }
  }

  String headline() {
    long types = offenders.keySet().stream().map(Finding.Edge::subtype).distinct().count();
    if (types > 0) {
      return Html.count(types, "type")
          + (types == 1 ? " is not a behavioural subtype" : " are not behavioural subtypes");
    }
    return ranked.isEmpty()
        ? "No findings in the calls that were seen"
        : Html.count(ranked.size(), "finding") + ", and no subtype disproved";
  }

  void write() {
    html.add("<section id=\"findings\">\n");
    if (!offenders.isEmpty()) {
      html.add("<h2>Where to look</h2><div class=\"card offenders\">\n");
      List<Finding.Edge> edges = List.copyOf(offenders.keySet());
      edges.stream().limit(SHOWN).forEach(this::offender);
      if (edges.size() > SHOWN) {
        html.add("<details><summary>{} more</summary>\n", Html.number(edges.size() - SHOWN));
        edges.stream().skip(SHOWN).forEach(this::offender);
        html.add("</details>");
      }
      html.add("</div>\n");
    }
    html.add("<h2>Findings <small>{}</small></h2>\n", Html.number(ranked.size()));
    if (ranked.isEmpty()) {
      html.add("<p class=\"lead\">No call set one type's contract against another's.</p>\n");
    }
    for (int rank = 0; rank < ranked.size(); rank++) {
      if (rank == SHOWN) {
        html.add(
            "<details class=\"rest\"><summary>{}</summary>\n",
            Html.count(ranked.size() - SHOWN, "more finding"));
      }
      finding(rank, ranked.get(rank).getKey(), ranked.get(rank).getValue());
    }
    html.add(ranked.size() > SHOWN ? "</details></section>\n" : "</section>\n");
  }

  private void offender(Finding.Edge edge) {
    List<Integer> ranks = offenders.getOrDefault(edge, List.of());
    Finding gravest = ranked.get(ranks.get(0)).getKey();
    ClauseId culprit =
        ranked.get(ranks.get(0)).getValue().example().held().stream()
            .filter(clause -> clause.type().equals(edge.subtype()))
            .findFirst()
            .orElse(gravest.clause());
    html.add(
            "<div class=\"offender\"><p><b title=\"{}\">{}</b> cannot stand in for <b title=\"{}\">{}</b>",
            edge.subtype(),
            labels.of(edge.subtype()),
            edge.supertype(),
            labels.of(edge.supertype()))
        .add(
            "<p class=\"muted\">It {} in <code>{}</code>. See {}",
            gravest.offence(),
            labels.of(gravest.call().member()),
            data.locationOf(culprit))
        .add("<p class=\"links\">");
    ranks.stream()
        .limit(SHOWN)
        .forEach(rank -> html.add("<a href=\"#f{}\">#{}</a> ", rank + 1, rank + 1));
    html.add(ranks.size() > SHOWN ? "&hellip;</div>\n" : "</div>\n");
  }

  private void finding(int rank, Finding finding, Evidence evidence) {
    Call call = finding.call();
    Example example = evidence.example();
    html.add(
        "<article class=\"card finding {}\" id=\"f{}\"><h3><span class=\"muted\">#{}</span> {}",
        finding.edge() == null ? "warning" : "grave",
        rank + 1,
        rank + 1,
        finding.symptom().title);
    finding.problems().forEach(problem -> html.add(" <span class=\"tag\">{}</span>", problem));
    html.add(" <span class=\"count\">{}</span></h3>\n", Html.count(evidence.count(), "call"))
        .add("<p>{}</p>\n", finding.fill(finding.symptom().story, labels::of))
        .add("<dl><dt>Call<dd><code>{}</code>", labels.of(call.client(), call.member()))
        .add(" on <code title=\"{}\">{}</code>", call.server(), labels.of(call.server()))
        .add(" <span class=\"muted\">at {}</span>\n", Text.escape(example.callSite()))
        .add("<dt>False on {}<dd>", example.onExit() ? "exit" : "entry");
    clause(finding.clause(), "false");
    if (!example.values().isEmpty()) {
      html.add("<table class=\"values\">");
      example
          .values()
          .forEach(
              (part, value) ->
                  html.add("<tr><td>{}<td>=<td>{}", Text.escape(part), Text.escape(value)));
      html.add("</table>\n");
    }
    if (!example.held().isEmpty()) {
      html.add("<dt>True<dd>");
      example.held().forEach(clause -> clause(clause, "true"));
    }
    html.add("<dt>Rejected by<dd>{}\n", rejecters(example))
        .add("<dt>What to do<dd>{}", finding.fill(finding.symptom().advice, labels::of))
        .add("</dl></article>\n");
  }

  private void clause(ClauseId clause, String truth) {
    html.add(
        "<p><code class=\"{}\">{}</code> <span class=\"muted\">@{} of {}, {}</span></p>\n",
        truth,
        Text.oneLine(clause.text()),
        clause.annotation(),
        labels.of(clause.type()),
        data.locationOf(clause));
  }

  private static String rejecters(Example example) {
    List<Policy> rejecting = example.rejectedBy();
    if (rejecting.size() == Outcome.COMPARED.size()) {
      return "every policy";
    }
    if (rejecting.isEmpty()) {
      return "no policy";
    }
    List<Policy> others =
        Outcome.COMPARED.stream().filter(policy -> !rejecting.contains(policy)).toList();
    return names(rejecting)
        + (example.onExit() ? "; accepted by " : "; let in by ")
        + names(others);
  }

  private static String names(List<Policy> policies) {
    return policies.stream().map(Policy::toString).collect(Collectors.joining(", "));
  }
}
