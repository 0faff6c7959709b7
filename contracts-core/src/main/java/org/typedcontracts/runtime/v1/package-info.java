/**
 * What generated code of format 1 calls. It is not for hand-written code, but users' jars link
 * against it, so nothing here may be removed or change its meaning.
 */
@NullMarked
package org.typedcontracts.runtime.v1;

import org.jspecify.annotations.NullMarked;
