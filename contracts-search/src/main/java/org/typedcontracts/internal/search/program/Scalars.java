package org.typedcontracts.internal.search.program;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values that source can spell whole: strings, and those on a {@link Scale}. */
public final class Scalars {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private Scalars() {}

  /** Whether a value is one. */
  public static boolean include(Object value) {
    return value instanceof String || Scale.ofValue(value) != null;
  }

  /** What its source gives: a string is interned, and a number is boxed anew. */
  public static @Nullable Object evaluate(@Nullable Object value) {
    if (value instanceof Integer || value instanceof Long) {
      long number = ((Number) value).longValue();
      return value instanceof Long ? (Object) number : (Object) (int) number;
    }
    return value instanceof String text ? text.intern() : value;
  }

  /** Values that are nearer to nothing, the nearest first. */
  public static List<Object> simpler(Object value) {
    if (value instanceof String text) {
      return simplerText(text)
          .filter(other -> !other.equals(text))
          .distinct()
          .map(Object.class::cast)
          .toList();
    }
    Scale scale = Objects.requireNonNull(Scale.ofValue(value));
    BigDecimal position = scale.position().apply(value);
    BigDecimal whole = position.setScale(0, RoundingMode.DOWN);
    List<BigDecimal> nearer =
        new ArrayList<>(List.of(BigDecimal.ZERO, BigDecimal.ONE, whole.abs()));
    for (BigDecimal step = whole; step.signum() != 0; step = step.divide(TWO, RoundingMode.DOWN)) {
      nearer.add(whole.subtract(step));
    }
    nearer.add(whole);
    // A value between two positions, or beside the line, ranks just above its own.
    return nearer.stream()
        .flatMap(each -> scale.find(each).stream())
        .filter(
            other ->
                !other.equals(value)
                    && rank(scale.position().apply(other)).compareTo(rank(position)) <= 0)
        .distinct()
        .toList();
  }

  private static BigDecimal rank(BigDecimal position) {
    return position.signum() < 0 ? position.negate().add(BigDecimal.valueOf(0.5)) : position;
  }

  private static Stream<String> simplerText(String text) {
    int length = text.length();
    Stream<String> shorter =
        IntStream.iterate(length, cut -> cut > 0, cut -> cut / 2)
            .boxed()
            .flatMap(cut -> Stream.of(text.substring(0, length - cut), text.substring(cut)));
    Stream<String> each =
        IntStream.range(0, Math.min(length, 40))
            .boxed()
            .flatMap(
                at ->
                    Stream.of("", "a")
                        .map(instead -> text.substring(0, at) + instead + text.substring(at + 1)));
    return Stream.concat(shorter, Stream.concat(Stream.of("a".repeat(length)), each));
  }

  /** An expression for a value, or for null. */
  public static String source(@Nullable Object value) {
    if (value == null || value instanceof Boolean) {
      return String.valueOf(value);
    }
    if (value instanceof String text) {
      return text.matches("a{20,}") ? "\"a\".repeat(" + text.length() + ")" : quoted(text, '"');
    }
    if (value instanceof Character letter) {
      return quoted(letter.toString(), '\'');
    }
    if (value instanceof Enum<?> constant) {
      return Shape.name(constant.getDeclaringClass()) + "." + constant.name();
    }
    String type = Shape.name(value.getClass());
    String text = quoted(value.toString(), '"');
    if (value instanceof BigInteger || value instanceof BigDecimal) {
      return "new " + type + "(" + text + ")";
    }
    return value instanceof Number number
        ? number(number, type)
        : type
            + (value instanceof UUID
                ? ".fromString("
                : value instanceof ZoneOffset ? ".of(" : ".parse(")
            + text
            + ")";
  }

  private static String number(Number value, String type) {
    String constant =
        switch (value.toString()) {
          case "NaN" -> "NaN";
          case "Infinity" -> "POSITIVE_INFINITY";
          case "-Infinity" -> "NEGATIVE_INFINITY";
          default ->
              Set.<Object>of(Integer.MAX_VALUE, Long.MAX_VALUE).contains(value)
                  ? "MAX_VALUE"
                  : Set.<Object>of(Integer.MIN_VALUE, Long.MIN_VALUE).contains(value)
                      ? "MIN_VALUE"
                      : "";
        };
    if (!constant.isEmpty()) {
      return type + "." + constant;
    }
    return switch (type) {
      case "Byte", "Short" -> "(" + type.toLowerCase(Locale.ROOT) + ") " + value;
      case "Long" -> value + "L";
      case "Float" -> value + "f";
      default -> value.toString();
    };
  }

  /** In ASCII. A Unicode escape for a line break would end the line, so controls are octal. */
  private static String quoted(String text, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    text.chars()
        .forEach(
            c ->
                out.append(
                    c == quote || c == '\\'
                        ? "\\" + (char) c
                        : c < ' '
                            ? "\\%03o".formatted(c)
                            : c > '~' ? "\\u%04x".formatted(c) : String.valueOf((char) c)));
    return out.append(quote).toString();
  }
}
