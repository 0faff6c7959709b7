package org.typedcontracts.internal.report;

import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.view.Types;

/** Shows a run-time value on one bounded line, whatever the value does. */
public final class Values {
  private static final int MAX_LENGTH = 200;
  private static final int MAX_DEPTH = 3;

  private final StringBuilder out = new StringBuilder();

  private Values() {}

  /** The value as a message shows it. */
  public static String show(@Nullable Object value) {
    Values values = new Values();
    try {
      values.append(value, 0);
    } catch (
        Throwable
            e) { // Even an Error, such as a recursive toString's, must not hide the violation.
      values.out.append("<cannot be shown: ").append(e.getClass().getSimpleName()).append('>');
    }
    StringBuilder out = values.out;
    if (!values.isFull()) {
      return Text.escape(out);
    }
    int end = Character.isHighSurrogate(out.charAt(MAX_LENGTH - 1)) ? MAX_LENGTH - 1 : MAX_LENGTH;
    return Text.escape(out.substring(0, end)) + "...";
  }

  /** A text or a number as it is, and any other object by its class. It runs none of their code. */
  static String showWithoutCalls(@Nullable Object value) {
    boolean plain =
        value instanceof String
            || value instanceof Character
            || value instanceof Boolean
            || (value instanceof Number && Types.isJdks(value.getClass()));
    return value == null || plain ? show(value) : "<" + Text.name(value.getClass()) + ">";
  }

  /** An exception from a clause or its method. Its message may quote whatever those have read. */
  public static String show(Throwable thrown, Executable member, String clause, Rules rules) {
    return rules.showsValues() && !Secrets.areNamedIn(member.getName() + " " + clause)
        ? show(thrown)
        : thrown.getClass().getName();
  }

  private boolean isFull() {
    return out.length() > MAX_LENGTH;
  }

  private void append(@Nullable Object value, int depth) {
    if (value instanceof CharSequence text) {
      out.append('"').append(text, 0, Math.min(text.length(), MAX_LENGTH)).append('"');
    } else if (value instanceof Character) {
      out.append('\'').append(value).append('\'');
    } else if (value instanceof char[] || value instanceof byte[]) {
      out.append(value.getClass().getComponentType())
          .append('[')
          .append(Array.getLength(value))
          .append(']');
    } else if (value instanceof Collection<?> collection) {
      appendAll("[", collection.iterator(), "]", depth);
    } else if (value instanceof Map<?, ?> map) {
      appendAll("{", map.entrySet().iterator(), "}", depth);
    } else if (value instanceof Map.Entry<?, ?> entry && depth <= MAX_DEPTH) {
      append(entry.getKey(), depth + 1);
      out.append('=');
      if (entry.getKey() instanceof CharSequence key
          && Secrets.hide(key.toString(), entry.getValue())) {
        out.append(Secrets.MASK);
      } else {
        append(entry.getValue(), depth + 1);
      }
    } else if (value != null && value.getClass().isArray()) {
      appendAll(
          "[",
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).iterator(),
          "]",
          depth);
    } else {
      String text = String.valueOf(String.valueOf(value)); // A toString may return null.
      out.append(Secrets.scrub(text.substring(0, Math.min(text.length(), MAX_LENGTH + 1))));
    }
  }

  /** Walks the elements itself, since a huge collection's toString would build them all. */
  private void appendAll(String open, Iterator<?> elements, String close, int depth) {
    out.append(open);
    if (depth >= MAX_DEPTH) {
      out.append("...");
    }
    for (String comma = ""; depth < MAX_DEPTH && !isFull() && elements.hasNext(); comma = ", ") {
      out.append(comma);
      append(elements.next(), depth + 1);
    }
    out.append(close);
  }
}
