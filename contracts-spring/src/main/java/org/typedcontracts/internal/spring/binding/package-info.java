/** Checks the objects that Spring has bound, when it has finished with them. */
@NullMarked
package org.typedcontracts.internal.spring.binding;

import org.jspecify.annotations.NullMarked;
