/**
 * Measures what contracts cost in real libraries. It fetches a library's sources, marks them,
 * builds each variant, and times the driver in {@code src/real} against each build.
 */
@NullMarked
package org.typedcontracts.benchmarks.real;

import org.jspecify.annotations.NullMarked;
