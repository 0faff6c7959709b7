/** Turns a failed clause into a violation, and delivers it. */
@NullMarked
package org.typedcontracts.internal.report;

import org.jspecify.annotations.NullMarked;
