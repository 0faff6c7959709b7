/** A sequence of calls as data, which can be run, simplified and printed as Java. */
@NullMarked
package org.typedcontracts.internal.search.program;

import org.jspecify.annotations.NullMarked;
