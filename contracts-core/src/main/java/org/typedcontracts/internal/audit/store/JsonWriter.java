package org.typedcontracts.internal.audit.store;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;

/** Writes maps, collections, strings, whole numbers and booleans as JSON, one record to a line. */
final class JsonWriter {
  private static final int DEPTH_WITH_LINES = 2;

  private final StringBuilder out = new StringBuilder();

  private JsonWriter() {}

  static String write(Object value) {
    JsonWriter writer = new JsonWriter();
    writer.value(value, 0);
    return writer.out.append('\n').toString();
  }

  private void value(Object value, int depth) {
    if (value instanceof Map<?, ?> map) {
      sequence('{', map.entrySet(), '}', depth);
    } else if (value instanceof Collection<?> elements) {
      sequence('[', elements, ']', depth);
    } else if (value instanceof Map.Entry<?, ?> member) {
      string((String) member.getKey());
      out.append(": ");
      value(member.getValue(), depth);
    } else if (value instanceof Long || value instanceof Integer || value instanceof Boolean) {
      out.append(value);
    } else {
      string((String) value);
    }
  }

  private void sequence(char open, Collection<?> elements, char close, int depth) {
    boolean lines = depth < DEPTH_WITH_LINES && !elements.isEmpty();
    String indent = lines ? "\n" + "  ".repeat(depth + 1) : "";
    String separator = indent;
    out.append(open);
    for (Object element : elements) {
      out.append(separator);
      value(element, depth + 1);
      separator = lines ? "," + indent : ", ";
    }
    out.append(lines ? "\n" + "  ".repeat(depth) : "").append(close);
  }

  private void string(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' ' || Character.isSurrogate(c)) { // UTF-8 cannot hold half of a pair.
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
