/**
 * All that exists only so that jars of format 1 run. It is plain and unhurried: their calls take no
 * shortcut, and are tracked even while checking is off.
 */
@NullMarked
package org.typedcontracts.internal.format1;

import org.jspecify.annotations.NullMarked;
