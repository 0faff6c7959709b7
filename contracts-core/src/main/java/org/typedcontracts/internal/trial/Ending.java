package org.typedcontracts.internal.trial;

import org.jspecify.annotations.Nullable;

/** How a call ended: with a result, or with an exception. */
public record Ending(@Nullable Object result, @Nullable Exception thrown) {
  static Ending returning(@Nullable Object result) {
    return new Ending(result, null);
  }

  static Ending throwing(Exception thrown) {
    return new Ending(null, thrown);
  }
}
