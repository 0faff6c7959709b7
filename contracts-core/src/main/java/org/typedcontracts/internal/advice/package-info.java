/** The way in for advice that is not linked, which has no variable for its frame. */
@NullMarked
package org.typedcontracts.internal.advice;

import org.jspecify.annotations.NullMarked;
