/** The audit's report as one HTML page. */
@NullMarked
package org.typedcontracts.internal.audit.page;

import org.jspecify.annotations.NullMarked;
