/** Builds the workloads for each checker, and times them. */
@NullMarked
package org.typedcontracts.benchmarks;

import org.jspecify.annotations.NullMarked;
