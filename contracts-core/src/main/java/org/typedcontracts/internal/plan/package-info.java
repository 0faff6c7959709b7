/** Makes a policy's demands executable, and handles a failure. */
@NullMarked
package org.typedcontracts.internal.plan;

import org.jspecify.annotations.NullMarked;
