/** Draws arguments and servers at random. */
@NullMarked
package org.typedcontracts.internal.search.draw;

import org.jspecify.annotations.NullMarked;
