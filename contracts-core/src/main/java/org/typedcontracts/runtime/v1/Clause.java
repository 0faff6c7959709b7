package org.typedcontracts.runtime.v1;

/**
 * One clause as the user wrote it.
 *
 * @param text the annotation's string, unchanged
 * @param line its line in the user's source file, or 0 if that is unknown
 */
public record Clause(String text, int line) {}
