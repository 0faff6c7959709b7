package org.typedcontracts.processor.emit;

import java.util.Set;

/**
 * A translated expression.
 *
 * @param locals declarations of the typed variables that it uses, in an order that compiles
 * @param reads the receiver's members that it names, as the runtime's {@code Conjunct} lists them
 */
record Code(String text, Set<String> locals, Set<String> reads) {
  /**
   * Whether it may depend on the receiver's state. Those of its old values are among its locals.
   */
  boolean usesReceiver() {
    return text.contains(CallValues.RECEIVER)
        || text.contains(CallValues.INHERITED)
        || locals.stream().anyMatch(local -> local.contains(CallValues.RECEIVER));
  }
}
