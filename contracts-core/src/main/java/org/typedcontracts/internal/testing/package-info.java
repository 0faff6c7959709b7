/** Tells those who run tests, at the end, if the contracts were not woven. */
@NullMarked
package org.typedcontracts.internal.testing;

import org.jspecify.annotations.NullMarked;
