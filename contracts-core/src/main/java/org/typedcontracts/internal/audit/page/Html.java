package org.typedcontracts.internal.audit.page;

import java.util.Locale;

/** Builds markup. Templates are the library's own; whatever is put into one is escaped. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  /** Appends a template, with each {@code {}} replaced by the next value as text. */
  Html add(String template, Object... values) {
    int from = 0;
    for (Object value : values) {
      int hole = template.indexOf("{}", from);
      out.append(template, from, hole);
      escape(value.toString());
      from = hole + 2;
    }
    out.append(template, from, template.length());
    return this;
  }

  /** As in "1 call" and "1,200 calls". */
  static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> out.append(c);
      }
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
