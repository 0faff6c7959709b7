/** The aspects, and what their advice calls. Woven jars link against every public member here. */
@NullMarked
package org.typedcontracts.aspects;

import org.jspecify.annotations.NullMarked;
