/**
 * All that exists only so that jars of format 1 run. It is plain and unhurried: their calls take no
 * shortcut.
 */
@NullMarked
package org.typedcontracts.internal.format1;

import org.jspecify.annotations.NullMarked;
