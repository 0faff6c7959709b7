package org.typedcontracts.internal.audit.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.typedcontracts.Policy;
import org.typedcontracts.internal.audit.data.AuditData;
import org.typedcontracts.internal.audit.data.Call;
import org.typedcontracts.internal.audit.data.Outcome;
import org.typedcontracts.internal.audit.data.Verdict;

/** For each method, the verdicts by client and server. Servers are many, so they are the rows. */
final class GridSection {
  private static final int SHOWN_GRIDS = 6;
  private static final int SHOWN_ROWS = 12;

  private final AuditData data;
  private final Labels labels;
  private final Html html;
  private final Map<Call, List<Outcome>> cells = new HashMap<>();

  GridSection(AuditData data, Labels labels, Html html) {
    this.data = data;
    this.labels = labels;
    this.html = html;
    for (Outcome outcome : data.outcomes().keySet()) {
      cells.computeIfAbsent(outcome.call(), key -> new ArrayList<>()).add(outcome);
    }
  }

  void write() {
    Map<List<String>, List<Call>> methods =
        cells.keySet().stream()
            .sorted(Comparator.comparing(this::isQuiet).thenComparing(Call.ORDER))
            .collect(
                Collectors.groupingBy(
                    call -> List.of(call.root(), call.member()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<List<Call>> grids = List.copyOf(methods.values());
    int shown =
        (int) Math.min(SHOWN_GRIDS, grids.stream().filter(grid -> !isQuiet(grid.get(0))).count());
    html.add("<section id=\"verdicts\"><h2>Verdicts by client and server</h2>\n")
        .add("<p class=\"lead\">The client is the type that the caller holds, and the server the")
        .add(" object's class. A cell has the verdicts of the policy in force, and beneath each")
        .add(" those that differ.</p>\n");
    grids.subList(0, shown).forEach(this::grid);
    if (grids.size() > shown) {
      html.add(
          "<details class=\"rest\"><summary>{}</summary>\n",
          Html.count(grids.size() - shown, shown == 0 ? "method" : "more method"));
      grids.subList(shown, grids.size()).forEach(this::grid);
      html.add("</details>");
    }
    html.add("</section>\n");
  }

  private boolean isQuiet(Call call) {
    return cells.getOrDefault(call, List.of()).stream()
        .flatMap(outcome -> outcome.verdicts().values().stream())
        .noneMatch(Verdict::rejects);
  }

  private void grid(List<Call> calls) {
    Call first = calls.get(0);
    List<String> clients =
        calls.stream()
            .map(Call::client)
            .distinct()
            .sorted(
                Comparator.comparing((String client) -> !client.equals(first.root()))
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    List<String> servers = calls.stream().map(Call::server).distinct().toList();
    // Each class that is only ever its own client would add a column with one cell in it.
    Set<String> shared =
        calls.stream()
            .filter(call -> !call.client().equals(call.server()))
            .map(Call::client)
            .collect(Collectors.toSet());
    List<String> columns = clients.stream().filter(shared::contains).toList();
    boolean ownColumn = columns.size() < clients.size();
    html.add(
            "<div class=\"card\"><h3><code title=\"{}\">{}</code></h3>",
            first.root(),
            labels.of(first.root(), first.member()))
        .add("<div class=\"scroll{}\">", servers.size() > SHOWN_ROWS ? " tall" : "")
        .add("<table class=\"grid\"><tr><th class=\"muted\">server \\ client");
    columns.forEach(client -> html.add("<th title=\"{}\">{}", client, labels.of(client)));
    html.add(ownColumn ? "<th>the server's own type\n" : "\n");
    for (String server : servers) {
      html.add("<tr><th title=\"{}\">{}", server, labels.of(server));
      columns.forEach(client -> cell(new Call(first.root(), first.member(), client, server)));
      if (ownColumn) {
        cell(new Call(first.root(), first.member(), server, server));
      }
      html.add("\n");
    }
    html.add("</table></div></div>\n");
  }

  private void cell(Call call) {
    html.add("<td>");
    cells.getOrDefault(call, List.of()).stream()
        .sorted(Comparator.comparing(Outcome::verdict).thenComparing(Outcome::toString))
        .forEach(this::verdict);
    html.add("</td>");
  }

  private void verdict(Outcome outcome) {
    Verdict verdict = outcome.verdict();
    html.add(
        "<p><span class=\"verdict {}\">{} {}</span>",
        verdict.rejects() ? "false" : verdict == Verdict.ACCEPTED ? "true" : "unknown",
        Html.number(data.outcomes().getOrDefault(outcome, 0L)),
        verdict.words);
    Map<Verdict, List<String>> dissent = dissent(outcome);
    if (dissent.isEmpty() && verdict.rejects()) {
      html.add("<small>under every policy</small>");
    }
    dissent.forEach(
        (other, policies) ->
            html.add(
                "<small>{}: {}</small>",
                String.join(", ", policies),
                other == Verdict.EXIT_UNKNOWN ? "would run, exit unknown" : other.words));
  }

  private static Map<Verdict, List<String>> dissent(Outcome outcome) {
    Map<Verdict, List<String>> dissent = new EnumMap<>(Verdict.class);
    for (Policy policy : Outcome.COMPARED) {
      if (outcome.under(policy) != outcome.verdict()) {
        dissent
            .computeIfAbsent(outcome.under(policy), key -> new ArrayList<>())
            .add(policy.toString());
      }
    }
    return dissent;
  }
}
