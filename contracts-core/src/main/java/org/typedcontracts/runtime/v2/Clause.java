package org.typedcontracts.runtime.v2;

/**
 * One clause as the user wrote it.
 *
 * @param text the annotation's string, unchanged
 * @param line its line in the user's source file, or 0 if that is unknown
 * @param usesReceiver false if its truth cannot depend on the state of {@code this}
 */
public record Clause(String text, int line, boolean usesReceiver) {}
