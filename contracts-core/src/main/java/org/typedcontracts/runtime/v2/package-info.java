/**
 * What generated and linked code of format 2 calls, beside some types of {@code v1}. It is not for
 * hand-written code, but users' jars link against it, so nothing here may be removed or change its
 * meaning.
 */
@NullMarked
package org.typedcontracts.runtime.v2;

import org.jspecify.annotations.NullMarked;
