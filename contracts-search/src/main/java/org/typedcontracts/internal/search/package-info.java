/** Plays a client against a server, shrinks what fails, and words the result. */
@NullMarked
package org.typedcontracts.internal.search;

import org.jspecify.annotations.NullMarked;
