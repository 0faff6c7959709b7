/** All that exists only so that jars of formats 1 and 2 run. It is plain and unhurried. */
@NullMarked
package org.typedcontracts.internal.released;

import org.jspecify.annotations.NullMarked;
