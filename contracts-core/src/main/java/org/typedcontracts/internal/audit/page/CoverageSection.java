package org.typedcontracts.internal.audit.page;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.audit.data.AuditData;
import org.typedcontracts.internal.audit.data.ClauseId;

/** The clauses that were never evaluated, by type. */
record CoverageSection(AuditData data, Labels labels, Html html) {
  private static final int SHOWN = 10;

  void write() {
    Map<String, List<ClauseId>> missed =
        data.clauses().entrySet().stream()
            .filter(clause -> clause.getValue().evaluations() == 0)
            .map(Map.Entry::getKey)
            .sorted(ClauseId.ORDER)
            .collect(Collectors.groupingBy(ClauseId::type, TreeMap::new, Collectors.toList()));
    int all = data.clauses().size();
    int evaluated = all - missed.values().stream().mapToInt(List::size).sum();
    html.add("<section id=\"coverage\"><h2>Contract coverage</h2>\n")
        .add(
            "<p class=\"lead\"><progress max=\"{}\" value=\"{}\"></progress> {} of {} evaluated.{}</p>\n",
            Math.max(1, all),
            evaluated,
            Html.number(evaluated),
            Html.count(all, "clause"),
            missed.isEmpty() ? "" : " These were never evaluated:");
    List<List<ClauseId>> types = List.copyOf(missed.values());
    types.stream().limit(SHOWN).forEach(this::type);
    if (types.size() > SHOWN) {
      html.add(
          "<details class=\"rest\"><summary>{}</summary>\n",
          Html.count(types.size() - SHOWN, "more type"));
      types.stream().skip(SHOWN).forEach(this::type);
      html.add("</details>");
    }
    html.add("</section>\n");
  }

  private void type(List<ClauseId> clauses) {
    String type = clauses.get(0).type();
    html.add("<div class=\"card missed\"><h3>{} <small>{}</small></h3>\n", labels.of(type), type);
    for (ClauseId clause : clauses) {
      String location = data.locationOf(clause);
      html.add(
          "<p><code>{}</code> <span class=\"muted\">@{} of {}{}</span></p>\n",
          Text.oneLine(clause.text()),
          clause.annotation(),
          labels.of(type, clause.member()),
          location.isEmpty() ? "" : ", " + location);
    }
    html.add("</div>\n");
  }
}
