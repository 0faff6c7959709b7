/** Turns the text of a clause into a tree. */
@NullMarked
package org.typedcontracts.processor.parse;

import org.jspecify.annotations.NullMarked;
