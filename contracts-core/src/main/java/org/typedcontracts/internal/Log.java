package org.typedcontracts.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.FormattingTuple;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOPLoggerFactory;
import org.slf4j.spi.SLF4JServiceProvider;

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

  /** SLF4J complains when it is started with no provider, so it is asked only if there is one. */
  private static boolean hasProvider() {
    return isProviderInSight() && !(LoggerFactory.getILoggerFactory() instanceof NOPLoggerFactory);
  }

  private static boolean isProviderInSight() {
    ClassLoader loader = LoggerFactory.class.getClassLoader();
    try {
      return System.getProperty("slf4j.provider") != null
          || loader == null
          || loader.getResource("org/slf4j/impl/StaticLoggerBinder.class") != null
          || ServiceLoader.load(SLF4JServiceProvider.class, loader).stream().findAny().isPresent();
    } catch (NoClassDefFoundError versionOneWithNoBinder) {
      return false;
    } catch (ServiceConfigurationError broken) {
      return true; // SLF4J will say what is wrong with it.
    }
  }
}
