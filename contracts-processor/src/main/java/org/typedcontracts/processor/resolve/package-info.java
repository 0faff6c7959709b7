/** Says what the names in a clause mean. */
@NullMarked
package org.typedcontracts.processor.resolve;

import org.jspecify.annotations.NullMarked;
