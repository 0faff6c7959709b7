/** Watches calls beside their plan, and judges each under every policy. */
@NullMarked
package org.typedcontracts.internal.audit.judge;

import org.jspecify.annotations.NullMarked;
