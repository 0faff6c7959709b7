package org.typedcontracts.support;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.read.ListAppender;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Captures what the library logs. */
public final class Log {
  private Log() {}

  /** The entries that a block causes, each with its stack trace if it has one. */
  public static List<String> of(Runnable block) {
    var logger = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("org.typedcontracts");
    ListAppender<ILoggingEvent> appender = new ListAppender<>();
    appender.start();
    logger.addAppender(appender);
    try {
      block.run();
    } finally {
      logger.detachAppender(appender);
    }
    return appender.list.stream()
        .map(
            event ->
                event.getFormattedMessage()
                    + "\n"
                    + ThrowableProxyUtil.asString(event.getThrowableProxy()))
        .toList();
  }
}
