package org.typedcontracts.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.FormattingTuple;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOPLoggerFactory;

/** What the user must hear of. It goes to SLF4J, or to standard error if that would drop it. */
public final class Log {
  private Log() {}

  /** As {@link org.slf4j.Logger#warn(String, Object...)}. */
  public static void warn(String format, @Nullable Object... arguments) {
    if (hasProvider()) {
      LoggerFactory.getLogger(Text.LOGGER).warn(format, arguments);
    } else {
      toStandardError(format, arguments);
    }
  }

  /** As {@link org.slf4j.Logger#error(String, Object...)}. */
  public static void error(String format, @Nullable Object... arguments) {
    if (hasProvider()) {
      LoggerFactory.getLogger(Text.LOGGER).error(format, arguments);
    } else {
      toStandardError(format, arguments);
    }
  }

  /** In one piece, so that the lines of two threads do not mix. */
  public static void toStandardError(String format, @Nullable Object... arguments) {
    FormattingTuple entry = MessageFormatter.arrayFormat(format, arguments);
    StringWriter text = new StringWriter();
    PrintWriter lines = new PrintWriter(text);
    lines.println("[typed-contracts] " + entry.getMessage());
    if (entry.getThrowable() != null) {
      entry.getThrowable().printStackTrace(lines);
    }
    System.err.print(text);
  }

  private static boolean hasProvider() {
    return !(LoggerFactory.getILoggerFactory() instanceof NOPLoggerFactory);
  }
}
