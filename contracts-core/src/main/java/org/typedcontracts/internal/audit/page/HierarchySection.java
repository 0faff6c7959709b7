package org.typedcontracts.internal.audit.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.typedcontracts.internal.audit.data.AuditData;
import org.typedcontracts.internal.audit.data.Finding;

/**
 * Draws each hierarchy that has a finding. An indented tree stays narrow however many subtypes
 * there are, which a layered one does not.
 */
final class HierarchySection {
  private static final int SHOWN_DRAWINGS = 12;
  private static final int SHOWN_ROWS = 14;
  private static final int QUIET_SIBLINGS = 4;
  private static final int INDENT = 36;
  private static final int GAP = 10;
  private static final int LINE = 17;

  /** Labels are in a monospace font, so that their width is known without a browser. */
  private static final double CHARACTER = 7.9;

  /** One box of a drawing; {@code parent} is the index of the box above it, or -1. */
  private record Box(int depth, int parent, String style, String type, List<String> lines) {
    int left() {
      return 2 + depth * INDENT;
    }

    int width() {
      return 20 + (int) (CHARACTER * lines.stream().mapToInt(String::length).max().orElse(0));
    }

    int height() {
      return 12 + LINE * lines.size();
    }
  }

  private final AuditData data;
  private final Labels labels;
  private final Html html;
  private final Map<String, List<String>> subtypes = new HashMap<>();

  /** The servers with findings, and all their supertypes. */
  private final Set<String> affected = new HashSet<>();

  /** By subtype, what it does wrong against each supertype. */
  private final Map<String, Map<String, Set<String>>> offences = new HashMap<>();

  /** The types that a finding is about, which leaves out unrelated interfaces of a server. */
  private final Set<String> concerned = new HashSet<>();

  HierarchySection(AuditData data, Labels labels, Html html) {
    this.data = data;
    this.labels = labels;
    this.html = html;
    data.supertypes()
        .forEach(
            (type, above) ->
                above.forEach(
                    each -> subtypes.computeIfAbsent(each, key -> new ArrayList<>()).add(type)));
    for (Finding finding : data.findings().keySet()) {
      affected.addAll(atOrAbove(finding.call().server()));
      Finding.Edge edge = finding.edge();
      concerned.addAll(atOrAbove(edge == null ? finding.call().client() : edge.supertype()));
      if (edge != null) {
        offences
            .computeIfAbsent(edge.subtype(), key -> new TreeMap<>())
            .computeIfAbsent(edge.supertype(), key -> new TreeSet<>())
            .add(finding.offence());
      }
    }
  }

  void write() {
    Map<String, Long> offenders =
        offences.keySet().stream()
            .flatMap(type -> atOrAbove(type).stream())
            .collect(Collectors.groupingBy(type -> type, Collectors.counting()));
    List<String> roots =
        concerned.stream()
            .filter(type -> data.supertypes().getOrDefault(type, Set.of()).isEmpty())
            .sorted(
                Comparator.comparing((String type) -> -offenders.getOrDefault(type, 0L))
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    html.add("<section id=\"hierarchies\"><h2>Hierarchies</h2>\n<p class=\"lead\">")
        .add(
            roots.isEmpty()
                ? "No hierarchy has a finding."
                : "A dashed red edge is one along which substitution breaks.")
        .add("</p>\n");
    figures(roots.subList(0, Math.min(SHOWN_DRAWINGS, roots.size())));
    if (roots.size() > SHOWN_DRAWINGS) {
      html.add(
          "<details class=\"rest\"><summary>{} more</summary>\n",
          Html.number(roots.size() - SHOWN_DRAWINGS));
      figures(roots.subList(SHOWN_DRAWINGS, roots.size()));
      html.add("</details>");
    }
    html.add("</section>\n");
  }

  private void figures(List<String> roots) {
    html.add("<div class=\"figures\">");
    for (String root : roots) {
      List<Box> boxes = new ArrayList<>();
      boxes.add(new Box(0, -1, "plain", root, List.of(labels.of(root))));
      addSubtypes(root, 0, boxes, new HashSet<>());
      html.add("<figure class=\"card scroll{}\">", boxes.size() > SHOWN_ROWS ? " tall" : "");
      draw(labels.of(root), boxes);
      html.add("</figure>\n");
    }
    html.add("</div>");
  }

  /** A type with several supertypes appears under each, and its own subtypes under the first. */
  private void addSubtypes(String type, int index, List<Box> boxes, Set<String> expanded) {
    if (!expanded.add(type)) {
      return;
    }
    int depth = boxes.get(index).depth() + 1;
    List<String> below = subtypes.getOrDefault(type, List.of());
    for (String subtype : below.stream().filter(affected::contains).toList()) {
      List<String> lines = new ArrayList<>(List.of(labels.of(subtype)));
      offences
          .getOrDefault(subtype, Map.of())
          .forEach(
              (supertype, wrongs) -> {
                if (atOrAbove(type).contains(supertype)) {
                  wrongs.forEach(wrong -> lines.add(against(wrong, labels.of(supertype))));
                }
              });
      boxes.add(new Box(depth, index, lines.size() > 1 ? "offending" : "plain", subtype, lines));
      addSubtypes(subtype, boxes.size() - 1, boxes, expanded);
    }
    List<String> quiet = below.stream().filter(each -> !affected.contains(each)).toList();
    if (quiet.size() > QUIET_SIBLINGS) {
      String text = Html.count(quiet.size(), "subtype") + " without findings";
      boxes.add(new Box(depth, index, "quiet", text, List.of(text)));
    } else {
      quiet.forEach(
          each -> boxes.add(new Box(depth, index, "quiet", each, List.of(labels.of(each)))));
    }
  }

  private static String against(String offence, String supertype) {
    return offence + (offence.endsWith("more") ? " than " : " of ") + supertype;
  }

  private void draw(String name, List<Box> boxes) {
    int[] tops = new int[boxes.size() + 1];
    tops[0] = 2;
    for (int i = 0; i < boxes.size(); i++) {
      tops[i + 1] = tops[i] + boxes.get(i).height() + GAP;
    }
    int width = 2 + boxes.stream().mapToInt(box -> box.left() + box.width()).max().orElse(0);
    int height = tops[boxes.size()] - GAP + 2;
    // On a narrow screen it shrinks while it stays legible, and then scrolls.
    html.add("<svg role=\"img\" aria-label=\"Subtypes of {}\"", name)
        .add(" width=\"{}\" viewBox=\"0 0 {} {}\"", width, width, height)
        .add(" style=\"min-width: {}px\">\n", width * 3 / 4);
    for (int i = 1; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      Box parent = boxes.get(box.parent());
      int trunk = parent.left() + 10;
      int middle = tops[i] + box.height() / 2;
      html.add("<path d=\"M{} {}V{}\"/>", trunk, tops[box.parent()] + parent.height(), middle);
      html.add("<path class=\"{}\" d=\"M{} {}H{}\"/>\n", box.style(), trunk, middle, box.left());
    }
    for (int i = 0; i < boxes.size(); i++) {
      draw(boxes.get(i), tops[i]);
    }
    html.add("</svg>");
  }

  private void draw(Box box, int top) {
    html.add("<g class=\"{}\"><title>{}</title>", box.style(), box.type())
        .add(
            "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"6\"/>",
            box.left(),
            top,
            box.width(),
            box.height());
    for (int line = 0; line < box.lines().size(); line++) {
      html.add(
          "<text x=\"{}\" y=\"{}\">{}</text>",
          box.left() + 10,
          top + 2 + LINE * (line + 1),
          box.lines().get(line));
    }
    html.add("</g>\n");
  }

  /** Iterative, since runs of different versions of an application can merge into a cycle. */
  private Set<String> atOrAbove(String type) {
    Set<String> found = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(type));
    while (!open.isEmpty()) {
      String next = open.pop();
      if (found.add(next)) {
        open.addAll(data.supertypes().getOrDefault(next, Set.of()));
      }
    }
    return found;
  }
}
