/** Reads, checks and holds the settings. */
@NullMarked
package org.typedcontracts.internal.settings;

import org.jspecify.annotations.NullMarked;
