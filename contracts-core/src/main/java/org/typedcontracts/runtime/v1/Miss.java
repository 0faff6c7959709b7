package org.typedcontracts.runtime.v1;

import org.jspecify.annotations.Nullable;

/**
 * The first clause that did not hold.
 *
 * @param clause its index in {@link Clauses#clauses()}
 * @param cause what it threw, if it did not simply yield false
 */
public record Miss(int clause, @Nullable Exception cause) {}
