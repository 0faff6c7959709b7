/**
 * The methods that classes of format 1 call on the three aspects, which inherit them from here.
 * They are advice no longer, but keep the names that the weaver gave them.
 */
@NullMarked
package org.typedcontracts.aspects.format1;

import org.jspecify.annotations.NullMarked;
