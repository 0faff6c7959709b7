/** Not API: anything here and below may change in any version. */
@NullMarked
package org.typedcontracts.internal;

import org.jspecify.annotations.NullMarked;
