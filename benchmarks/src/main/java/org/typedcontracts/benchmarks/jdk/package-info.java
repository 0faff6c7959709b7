/** What contracts-jdk costs. The agent weaves this package. */
@NullMarked
package org.typedcontracts.benchmarks.jdk;

import org.jspecify.annotations.NullMarked;
