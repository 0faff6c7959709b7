/**
 * Listeners for the test frameworks. They cannot be in the core: a class in a named module fails to
 * load if it implements an interface from the class path, which is where a framework usually is.
 */
@NullMarked
package org.typedcontracts.internal.hooks;

import org.jspecify.annotations.NullMarked;
