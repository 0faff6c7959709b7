package org.typedcontracts.runtime.v1;

import java.util.List;

/**
 * One operand of the top-level {@code &&}s of a precondition.
 *
 * @param inherited whether the operand is just {@code inherited()}
 * @param reads an entry for each instance field or method of the receiver that the operand names:
 *     the binary names, separated by spaces, of every supertype that declares that member, the
 *     contracted type included
 */
public record Conjunct(boolean inherited, List<String> reads) {}
