/** What each type declares, and the view of a method that follows from it. */
@NullMarked
package org.typedcontracts.internal.view;

import org.jspecify.annotations.NullMarked;
