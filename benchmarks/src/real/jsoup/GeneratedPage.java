package driver;

import java.util.List;
import java.util.Random;

/** Writes a page of articles with the usual markup. The seed makes it the same in every JVM. */
final class GeneratedPage {
  private static final int CHARACTERS = 280_000;
  private static final List<String> WORDS =
      List.of(
          ("the client of a server holds one type and gets what that contract promises while"
                  + " every method keeps its invariant &amp; caf&eacute; &#8212;")
              .split(" "));

  private final Random random = new Random(1);
  private final StringBuilder page = new StringBuilder();

  private GeneratedPage() {}

  static String html() {
    return new GeneratedPage().write();
  }

  private String write() {
    page.append("<!doctype html><html lang=en><head><meta charset=utf-8><title>Articles</title>")
        .append("<style>p > a { color: navy }</style></head><body>\n");
    for (int article = 0; page.length() < CHARACTERS; article++) {
      page.append("<article id=\"a" + article + "\" class=\"post c" + random.nextInt(9) + "\">");
      page.append("<h2>" + words(4) + "</h2>\n");
      for (int block = 0; block < 6; block++) {
        page.append(block()).append('\n');
      }
      page.append("</article>\n");
    }
    return page.append("</body></html>").toString();
  }

  private String block() {
    int number = random.nextInt(1000);
    return switch (random.nextInt(8)) {
      case 0 -> "<ul><li>" + words(3) + "<li>" + words(3) + "<li>" + link() + "</ul>";
      case 1 -> "<table>" + row() + row() + row() + "</table>";
      case 2 -> "<div class=figure><img src='/" + number + ".png' alt='" + words(2) + "'></div>";
      case 3 -> "<form action=/find><input name=q value=" + number + " required><br></form>";
      case 4 -> "<!-- " + words(3) + " --><script>if (n < " + number + ") n++;</script>";
      default -> "<p>" + words(9) + " <b>" + words(2) + "</b> " + link() + words(6) + "</p>";
    };
  }

  private String row() {
    return "<tr><td>" + words(2) + "</td><td class=n>" + random.nextInt(1000) + "</td></tr>";
  }

  private String link() {
    return "<a href=\"/articles/" + random.nextInt(1000) + "\"><em>" + words(2) + "</em></a> ";
  }

  private String words(int count) {
    String[] words = new String[count];
    for (int i = 0; i < count; i++) {
      words[i] = WORDS.get(random.nextInt(WORDS.size()));
    }
    return String.join(" ", words);
  }
}
