/**
 * What linked code of format 2 calls. It is not for hand-written code, but users' jars link against
 * it, so nothing here may be removed or change its meaning.
 */
@NullMarked
package org.typedcontracts.linked.v2;

import org.jspecify.annotations.NullMarked;
