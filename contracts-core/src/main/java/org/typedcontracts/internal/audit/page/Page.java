package org.typedcontracts.internal.audit.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.audit.data.AuditData;
import org.typedcontracts.internal.audit.data.Outcome;
import org.typedcontracts.internal.audit.data.PolicyChange;

/** The report as one HTML page, which has no script and fetches nothing. */
public final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>Contract audit</title>
      """;

  private static volatile @Nullable String style;

  private Page() {}

  /** Loads all that {@link #of} needs, for a caller whose loader may be closed by then. */
  public static List<Class<?>> load() throws IOException {
    loadStyle();
    return List.of(
        CoverageSection.class,
        FindingsSection.class,
        GridSection.class,
        HierarchySection.class,
        Html.class,
        Labels.class);
  }

  private static String loadStyle() throws IOException {
    String known = style;
    if (known == null) {
      try (InputStream in = Page.class.getResourceAsStream("report.css")) {
        byte[] bytes = Objects.requireNonNull(in, "report.css is not in the jar").readAllBytes();
        known = new String(bytes, StandardCharsets.UTF_8);
        style = known;
      }
    }
    return known;
  }

  /** The whole page. */
  public static String of(AuditData data) throws IOException {
    Html html = new Html().add(HEAD).add("<style>\n" + loadStyle() + "</style></head><body>\n");
    Labels labels = new Labels(data.supertypes().keySet());
    FindingsSection findings = new FindingsSection(data, labels, html);
    header(data, findings.headline(), html);
    html.add("<main>\n");
    for (String notice : data.notices()) {
      html.add("<p class=\"notice\"><b>Incomplete.</b> {}</p>\n", Text.escape(notice));
    }
    findings.write();
    new HierarchySection(data, labels, html).write();
    changes(data, html);
    new GridSection(data, labels, html).write();
    new CoverageSection(data, labels, html).write();
    return html.add("</main><footer>An audit sees only the calls that were made: it can disprove")
        .add(" a subtype, and never prove one. P1 to P7 are the problems in Herbert Toth's")
        .add(" <i>Behavioral subtyping through typed assertions</i>.</footer></body></html>\n")
        .toString();
  }

  private static void header(AuditData data, String headline, Html html) {
    String policies =
        data.outcomes().keySet().stream()
            .map(Outcome::policy)
            .distinct()
            .sorted()
            .collect(Collectors.joining(", "));
    html.add("<header><p class=\"brand\">Typed Contracts audit</p><h1>{}</h1>\n", headline)
        .add(
            "<p>{} in {}{}</p>\n",
            Html.count(data.calls(), "call"),
            Html.count(data.runs(), "run"),
            policies.isEmpty() ? "" : ", under policy " + policies)
        .add("<nav><a href=\"#findings\">Findings</a><a href=\"#hierarchies\">Hierarchies</a>")
        .add("<a href=\"#policies\">Policies</a><a href=\"#verdicts\">Verdicts</a>")
        .add("<a href=\"#coverage\">Coverage</a></nav></header>\n");
  }

  private static void changes(AuditData data, Html html) {
    html.add("<section id=\"policies\"><h2>Under another policy</h2>\n")
        .add("<p class=\"lead\">Calls whose verdict would change, out of ")
        .add("{}.", Html.number(data.calls()))
        .add(" A call that was stopped on entry never ran, so nobody knows its exit.</p>\n")
        .add("<div class=\"card scroll\"><table class=\"figures\"><tr><th>Policy<th>Would change")
        .add("<th>Newly rejected<th>Newly accepted<th>Would run, exit unknown")
        .add("<th>Rejected at the other end\n");
    for (PolicyChange change : PolicyChange.of(data.outcomes())) {
      html.add("<tr><th>{}<td><b>{}</b>", change.policy(), Html.number(change.total()));
      for (long count :
          List.of(
              change.rejected(),
              change.accepted(),
              change.exitUnknown(),
              change.rejectedElsewhere())) {
        html.add(count == 0 ? "<td class=\"muted\">{}" : "<td>{}", Html.number(count));
      }
      html.add("\n");
    }
    html.add("</table></div></section>\n");
  }
}
