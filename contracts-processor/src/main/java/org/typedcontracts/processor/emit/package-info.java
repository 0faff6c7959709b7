/** Writes the generated source. */
@NullMarked
package org.typedcontracts.processor.emit;

import org.jspecify.annotations.NullMarked;
