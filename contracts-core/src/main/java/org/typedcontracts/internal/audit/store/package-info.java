/** Counts what an audit sees, and saves and merges it as JSON. */
@NullMarked
package org.typedcontracts.internal.audit.store;

import org.jspecify.annotations.NullMarked;
