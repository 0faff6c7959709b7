/**
 * What generated classes of format 3 call, beside some types of {@code v1} and {@code v2}. It is
 * not for hand-written code, but users' jars link against it, so nothing that they use may be
 * removed or change its meaning.
 */
@NullMarked
package org.typedcontracts.runtime.v3;

import org.jspecify.annotations.NullMarked;
