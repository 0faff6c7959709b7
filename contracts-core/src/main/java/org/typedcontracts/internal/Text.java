package org.typedcontracts.internal;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes users' text safe for one line of a message or a log. */
public final class Text {
  /** The name of the library's logger. */
  public static final String LOGGER = "org.typedcontracts";

  private Text() {}

  /** Spells line breaks, other control characters and direction overrides as Java escapes. */
  public static String escape(CharSequence text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> escaped.append("\\n");
        case '\r' -> escaped.append("\\r");
        case '\t' -> escaped.append("\\t");
        default -> escaped.append(isInvisible(c) ? String.format("\\u%04x", (int) c) : c);
      }
    }
    return escaped.toString();
  }

  /** Source text, perhaps from a text block, on one line. */
  public static String oneLine(String source) {
    return escape(source.lines().map(String::strip).collect(Collectors.joining(" ")).strip());
  }

  /** A type's name as its users say it, with something to go by for one that has none. */
  public static String name(Class<?> type) {
    if (type.isArray()) {
      return name(type.getComponentType()) + "[]";
    }
    String name = type.getName().substring(type.getName().lastIndexOf('.') + 1);
    String host = hostOfLambda(name);
    if (host != null) {
      return "a lambda in " + host;
    }
    return type.isAnonymousClass() ? name : type.getSimpleName();
  }

  /** The part of a lambda's class name that names its host; null for any other class. */
  public static @Nullable String hostOfLambda(String className) {
    int end = className.indexOf("$$Lambda");
    return end < 0 ? null : className.substring(0, end);
  }

  /** A member as in {@code Account.withdraw(long)}, named as a member of {@code type}. */
  public static String name(Class<?> type, Executable member) {
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (Class<?> parameter : member.getParameterTypes()) {
      parameters.add(name(parameter));
    }
    return name(type) + (member instanceof Method ? "." + member.getName() : "") + parameters;
  }

  private static boolean isInvisible(char c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
