/** The way in for the search, which is its own call site. */
@NullMarked
package org.typedcontracts.internal.trial;

import org.jspecify.annotations.NullMarked;
