package org.typedcontracts.internal.audit.store;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads RFC 8259 strictly into maps, lists, strings, longs, doubles, booleans and null. */
final class JsonReader {
  private static final int MAX_DEPTH = 64;
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

  private final String text;
  private int at;

  /** A value can take twenty times the room of its text. */
  private long valuesLeft = Runtime.getRuntime().maxMemory() / 256;

  private JsonReader(String text) {
    this.text = text;
  }

  static @Nullable Object read(String text) throws UnreadableException {
    JsonReader reader = new JsonReader(text);
    Object value = reader.value(0);
    reader.skipSpace();
    if (reader.at < text.length()) {
      throw reader.expected("the end");
    }
    return value;
  }

  private @Nullable Object value(int depth) throws UnreadableException {
    if (depth > MAX_DEPTH) {
      throw expected("less nesting");
    }
    if (--valuesLeft < 0) {
      throw UnreadableException.tooLarge();
    }
    if (take("{")) {
      return object(depth);
    }
    if (take("[")) {
      return array(depth);
    }
    if (take("\"")) {
      return string();
    }
    if (take("true")) {
      return true;
    }
    if (take("false")) {
      return false;
    }
    return take("null") ? null : number();
  }

  private Map<String, @Nullable Object> object(int depth) throws UnreadableException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    if (take("}")) {
      return members;
    }
    do {
      require("\"");
      String name = string();
      if (members.containsKey(name)) {
        throw expected("a name that is not repeated");
      }
      require(":");
      members.put(name, value(depth + 1));
    } while (take(","));
    require("}");
    return members;
  }

  private List<@Nullable Object> array(int depth) throws UnreadableException {
    List<@Nullable Object> elements = new ArrayList<>();
    if (take("]")) {
      return elements;
    }
    do {
      elements.add(value(depth + 1));
    } while (take(","));
    require("]");
    return elements;
  }

  private String string() throws UnreadableException {
    StringBuilder out = new StringBuilder();
    for (char c = next(); c != '"'; c = next()) {
      if (c < ' ') {
        throw expected("no control character");
      }
      out.append(c == '\\' ? escaped() : c);
    }
    return out.toString();
  }

  private char escaped() throws UnreadableException {
    char c = next();
    if (c != 'u') {
      int known = "\"\\/bfnrt".indexOf(c);
      if (known < 0) {
        throw expected("an escape");
      }
      return "\"\\/\b\f\n\r\t".charAt(known);
    }
    int code = 0;
    for (int i = 0; i < 4; i++) {
      char digit = next();
      if (!HexFormat.isHexDigit(digit)) {
        throw expected("a hexadecimal digit");
      }
      code = code * 16 + HexFormat.fromHexDigit(digit);
    }
    return (char) code;
  }

  private Object number() throws UnreadableException {
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (!number.lookingAt()) {
      throw expected("a value");
    }
    at = number.end();
    if (number.group(1) != null || number.group(2) != null) {
      return Double.valueOf(number.group());
    }
    try {
      return Long.valueOf(number.group());
    } catch (NumberFormatException e) {
      throw expected("a smaller number");
    }
  }

  private char next() throws UnreadableException {
    if (at == text.length()) {
      throw expected("more text");
    }
    return text.charAt(at++);
  }

  private boolean take(String token) {
    skipSpace();
    boolean found = text.startsWith(token, at);
    if (found) {
      at += token.length();
    }
    return found;
  }

  private void require(String token) throws UnreadableException {
    if (!take(token)) {
      throw expected("'" + token + "'");
    }
  }

  private void skipSpace() {
    while (at < text.length() && " \t\n\r".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }

  private UnreadableException expected(String what) {
    return UnreadableException.damaged("expected " + what + " at character " + at);
  }
}
