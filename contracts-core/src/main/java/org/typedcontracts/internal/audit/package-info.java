/** The audit's data, files and page. It keeps names and never a class, so it pins no loader. */
@NullMarked
package org.typedcontracts.internal.audit;

import org.jspecify.annotations.NullMarked;
