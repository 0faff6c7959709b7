package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;

/**
 * What a plan checks, and on which calls. The JIT trusts the fields of a record, and of a private
 * copy, not to change; so what is copied here from the plan costs nothing to read.
 *
 * @param server the receiver's class, or null for a static method
 * @param number what a call site offers for this route
 * @param own whether the server is its own client
 * @param lenient the plan without invariants, if that differs
 * @param watched whether any check needs to know that the receiver is inside a call
 * @param selective whether {@link Plan#skips} may be true
 */
record Steps(
    Plan plan,
    @Nullable Class<?> server,
    int number,
    boolean own,
    @Nullable Plan lenient,
    boolean watched,
    boolean selective,
    Condition entry,
    Condition exit,
    boolean captures) {
  /** The same, made of classes that no other plan uses. */
  Steps specialized() {
    return new Steps(
        plan,
        server,
        number,
        own,
        lenient,
        watched,
        selective,
        entry.specialized(),
        exit.specialized(),
        captures);
  }
}
