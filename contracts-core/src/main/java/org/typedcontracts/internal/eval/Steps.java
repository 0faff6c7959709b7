package org.typedcontracts.internal.eval;

/**
 * What a plan checks. The JIT trusts the fields of a record, and of a private copy, not to change.
 */
record Steps(Condition entry, Condition exit, boolean captures, boolean selective) {}
