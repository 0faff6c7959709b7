/** The paper: what each policy demands of a call, and whom it blames. No threads and no speed. */
@NullMarked
package org.typedcontracts.internal.policy;

import org.jspecify.annotations.NullMarked;
