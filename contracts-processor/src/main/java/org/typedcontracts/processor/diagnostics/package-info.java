/** What the processor tells the user, and where. */
@NullMarked
package org.typedcontracts.processor.diagnostics;

import org.jspecify.annotations.NullMarked;
