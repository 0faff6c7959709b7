package org.typedcontracts.linker.weaver;

import java.util.ArrayList;
import java.util.List;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.IMessageHandler;

/** Keeps the weaver's errors, and drops its chatter. */
final class Errors implements IMessageHandler {
  private final List<String> messages = new ArrayList<>();

  /** The weaver reports an error and carries on, with a class that may lack some of its checks. */
  void throwIfAny() {
    if (!messages.isEmpty()) {
      throw new IllegalStateException(messages.get(0));
    }
  }

  @Override
  public boolean handleMessage(IMessage message) {
    if (!isIgnoring(message.getKind())) {
      // For a crash, the text goes on to list the whole class.
      String text = message.getMessage().lines().findFirst().orElse("");
      messages.add(message.getThrown() == null ? text : message.getThrown() + " " + text);
    }
    return true;
  }

  @Override
  public boolean isIgnoring(IMessage.Kind kind) {
    return kind.isSameOrLessThan(IMessage.WARNING) || kind.equals(IMessage.TASKTAG);
  }

  @Override
  public void dontIgnore(IMessage.Kind kind) {
    // What counts as an error is not the weaver's to change.
  }

  @Override
  public void ignore(IMessage.Kind kind) {
    // As above.
  }
}
