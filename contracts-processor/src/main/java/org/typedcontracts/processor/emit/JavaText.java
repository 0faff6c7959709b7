package org.typedcontracts.processor.emit;

import java.util.Locale;

/** Spells text so that javac reads it back unchanged, whatever the source encoding. */
final class JavaText {
  static final String OBJECT = "java.lang.Object";
  static final String V1 = "org.typedcontracts.runtime.v1.";
  static final String V2 = "org.typedcontracts.runtime.v2.";
  static final String V3 = "org.typedcontracts.runtime.v3.";

  /** Goes before each class, since JaCoCo does not look at the classes around it. */
  static final String GENERATED = "@" + V2 + "Generated\n";

  /** Ends a {@code try} block, and lets whatever it threw pass unchanged. */
  static final String RETHROW =
      "} catch (java.lang.Throwable $t) {\n  throw " + V1 + "Access.rethrow($t);\n}\n";

  private JavaText() {}

  static String literal(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' ') {
        out.append(String.format(Locale.ROOT, "\\%03o", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }

  /** A line comment. A backslash could start a Unicode escape, so none is kept. */
  static String comment(String text) {
    return "// " + text.replaceAll("[\\\\\\p{Cntrl}]", "?") + "\n";
  }

  /** Replaces everything outside printable ASCII by Unicode escapes. */
  static String ascii(String source) {
    StringBuilder out = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c > '~' || (c < ' ' && c != '\n')) {
        out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** A header and a braced body. Indenting every line alike leaves a text block's value alone. */
  static String block(String header, CharSequence body) {
    return (header + " {\n").stripLeading() + body.toString().indent(2) + "}\n";
  }
}
