package org.typedcontracts.benchmarks.real;

import java.util.List;
import java.util.Map;

/**
 * The clauses that are written for one library, beside those that general rules give it.
 *
 * @param invariants by the simple name of a top-level type
 * @param preconditions by a key such as {@code Type.method(first, second)}, where the names of the
 *     parameters tell overloads apart
 */
record ClauseTable(Map<String, List<String>> invariants, Map<String, String> preconditions) {
  /** Keeps the supertypes' invariants, which Cofoja does without being asked. */
  static final String INHERITED = "inherited()";
}
