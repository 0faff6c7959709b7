/** Reads the contracts and the members of types, and finds those that would go unchecked. */
@NullMarked
package org.typedcontracts.processor.read;

import org.jspecify.annotations.NullMarked;
